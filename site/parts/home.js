// The first page. Its words, example and figures come from the README and the doc comments.
import { read, tidyCode } from './markdown.js';

export const homePage = async (exports) => {
  const readme = read('README.md');
  const parts = {
    about: readme.split('\n\n')[1],
    example: await tidyCode(readme.match(/```ts\n(.*?)```/s)[1]),
    size: readme.match(/<!-- size-headline -->(.*?)<!--/s)[1].replaceAll('](#', '](README.md#'),
    timeline: exports.find(({ name }) => name === 'debounce').about.match(/```text.*?```/s)[0],
  };
  return read('site/home.md').replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
};
