// The live stream. As on the vital links, a state is valid for a fixed time after *we* asked for it,
// by our own clock. So one that was held up on its way is never taken for current.

const LEASE_MILLIS = 1_600;
const GIVE_UP_MILLIS = 5_000;
const RETRY_MILLIS = 1_000;

/** Calls `show(state, leftMillis)` with each state and the time for which it holds, and `show(null)` once none holds. */
export function follow(crossing, show) {
  let asked = null;
  let held = null;
  let expiry = 0;

  // The monotonic clock may stand still while a laptop sleeps, and the wall clock may be set back.
  const mark = () => ({ steady: performance.now(), wall: Date.now() });
  const left = (since) => LEASE_MILLIS - Math.max(performance.now() - since.steady, Date.now() - since.wall);

  function drop() {
    held = null;
    show(null);
  }

  function check() {
    if (held && left(held) <= 0) drop();
  }

  function connect() {
    const socket = new WebSocket(`ws://${location.host}/panel/live?${new URLSearchParams({ crossing })}`);
    let patience = setTimeout(abandon, GIVE_UP_MILLIS);

    function ask() {
      clearTimeout(patience);
      patience = setTimeout(abandon, GIVE_UP_MILLIS);
      asked = mark();
      socket.send('next');
    }

    function abandon() {
      clearTimeout(patience);
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
      drop();
      setTimeout(connect, RETRY_MILLIS);
    }

    socket.onopen = ask;
    socket.onclose = abandon;
    socket.onmessage = (message) => {
      held = asked;
      ask();
      clearTimeout(expiry);
      const leftMillis = left(held);
      if (leftMillis <= 0) return drop();
      expiry = setTimeout(drop, leftMillis);
      try {
        return show(JSON.parse(message.data), leftMillis);
      } catch (error) {
        drop(); // A page that is half drawn would be half stale.
        throw error;
      }
    };
  }

  setInterval(check, 200);
  document.addEventListener('visibilitychange', check);
  connect();
}
