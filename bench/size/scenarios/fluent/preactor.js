export { default } from 'preactor/fluent';
