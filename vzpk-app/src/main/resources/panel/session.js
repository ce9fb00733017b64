// Who is at this page. The token is kept for this tab alone.

import { byId, setText } from './dom.js';
import { post } from './server.js';
import { say, sayError } from './words.js';

export function session(station, page) {
  const stored = JSON.parse(sessionStorage.getItem('operator'));
  let operator = stored?.run === station.run ? stored : null;
  const dialog = byId('sign-in-dialog');

  function become(next) {
    operator = next;
    sessionStorage.setItem('operator', JSON.stringify(next));
    page.render();
  }

  byId('sign-in').hidden = station.access !== 'operators';
  byId('sign-in').onclick = () => {
    if (operator) {
      post('/panel/sign-out', {}, operator.token).catch(() => {}); // It expires anyway, and this page has forgotten it.
      become(null);
    } else {
      setText(byId('sign-in-error'), '');
      dialog.showModal();
    }
  };
  byId('sign-in-cancel').onclick = () => dialog.close();
  dialog.onclose = () => { byId('password').value = ''; };
  byId('sign-in-form').onsubmit = async (event) => {
    event.preventDefault();
    try {
      const opened = await post('/panel/sign-in', { name: byId('operator').value, password: byId('password').value });
      dialog.close();
      become({ ...opened, run: station.run });
    } catch (error) {
      setText(byId('sign-in-error'), sayError(error));
    }
  };

  return {
    name: () => (station.access === 'anybody' ? 'demo' : operator?.name),
    token: () => operator?.token ?? '',
    end: () => become(null),
    render: () => setText(byId('sign-in'), operator ? say('session.sign-out', operator.name) : say('session.sign-in')),
  };
}
