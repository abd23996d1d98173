// Scrolls the plan's list to the current page's neighbours. Without it, the style sheet still keeps that page in view.
const list = document.querySelector<HTMLElement>('#indice');
const current = list?.querySelector<HTMLElement>('[aria-current]');

function centre(): void {
  if (!list || !current) return;
  // A sticky link reports where it is held, and not where it belongs.
  current.style.position = 'static';
  const bottom = current.offsetTop + current.offsetHeight;
  current.style.position = '';
  // Not scrollIntoView, which would move the page too. The list may start below the top of the window.
  const room = Math.min(list.clientHeight, innerHeight - list.getBoundingClientRect().top);
  list.scrollTop = bottom > room * 0.8 ? bottom - room / 2 : 0;
}

centre();
list?.addEventListener('toggle', centre);

export {};
