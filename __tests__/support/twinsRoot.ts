import * as own from 'the-root';
import { withTwins } from './twins.js';

module.exports = withTwins(own);
