// The development server adds this to each page. It is no part of the built site.
(() => {
  const { events = '', version } = document.currentScript?.dataset ?? {};
  const notice = Object.assign(document.createElement('pre'), {
    className: 'build-error',
    role: 'alert',
  });
  /** @type {EventSource | undefined} */
  let source;

  // A browser keeps only six connections to a host, so hidden tabs and frames do without.
  function connect() {
    source?.close();
    if (document.hidden || self !== top) return;
    source = new EventSource(events);
    source.onmessage = ({ data }) => {
      const state = JSON.parse(data);
      if (String(state.version) !== version) location.reload();
      notice.textContent = state.error;
      if (state.error) document.body.append(notice);
      else notice.remove();
    };
  }
  document.addEventListener('visibilitychange', connect);
  connect();
})();
