packages:
  - packages/*
  - examples/*

# No dependency needs an install script, and some peers' scripts would reach the network.
onlyBuiltDependencies: []
