// The scripts of this page share what they must through `playground`.
window.playground = {
  byId: (id) => document.getElementById(id),

  /** Makes an element. A string among `children` becomes text, never markup. */
  element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  },
};
