// Follows the site's switch between light and dark, if that has been used.
{
  let scheme;
  try {
    scheme = localStorage.getItem('vitepress-theme-appearance');
  } catch {
    // With no storage there is no switch either.
  }
  const isChosen = scheme === 'dark' || scheme === 'light';
  if (isChosen) document.documentElement.style.colorScheme = scheme;

  /** The inspector's panel asks the system, so its rule for the dark is turned on or off here. */
  window.followTheme = ({ adoptedStyleSheets: [sheet] = [] }) => {
    if (!isChosen || !sheet) return;
    const rule = [...sheet.cssRules].find(({ media }) => media?.mediaText.includes('dark'));
    rule.media.mediaText = scheme === 'dark' ? 'all' : 'not all';
  };
}
