// What the guide takes for granted.
import * as preactor from 'preactor';

export const input = document.querySelector('input');
export const button = document.querySelector('button');

export const show = (text) => (document.querySelector('output').textContent = text);

const names = Object.keys(preactor).filter((name) => name !== 'default');

/** Stands in for a server, which takes half a second. */
export const search = async (query, signal) => {
  await new Promise((resolve) => setTimeout(resolve, 500));
  signal.throwIfAborted();
  if (query === 'fail') throw Error('the server has failed');
  return names.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
};
