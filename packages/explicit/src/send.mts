export { createSender, type Sender, type SenderOptions } from './send.js';
