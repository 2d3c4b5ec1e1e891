export { pppFiles, type PppFileOptions } from '../node/ppp/files.js';
