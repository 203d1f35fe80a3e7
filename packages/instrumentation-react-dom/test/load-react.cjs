/** An aliased react-dom is installed beside the newest React, so it is shown its own while it loads. */
module.exports = function loadReact(reactAlias, serverId) {
  const React = require(reactAlias);
  const beside = require.resolve('react', { paths: [require.resolve(serverId)] });
  const newest = require.cache[beside];
  require.cache[beside] = require.cache[require.resolve(reactAlias)];
  const server = require(serverId);
  if (newest) require.cache[beside] = newest;
  else delete require.cache[beside];
  return { React, server };
};
