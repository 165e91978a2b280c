// What the guide takes for granted.
export const input = document.querySelector('input');
export const button = document.querySelector('button');

export const show = (text) => (document.querySelector('output').textContent = text);

export const search = async (query, signal) => {
  const response = await fetch(`/search?q=${encodeURIComponent(query)}`, { signal });
  if (!response.ok) throw Error(await response.text());
  return response.json();
};
