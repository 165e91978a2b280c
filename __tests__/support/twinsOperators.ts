import * as own from 'the-operators';
import { withTwins } from './twins.js';

module.exports = withTwins(own);
