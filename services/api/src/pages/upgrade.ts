import type { Core } from '@mailstead/core';
import { isPaidPlan } from '@mailstead/core/billing';
import type { Plan } from '@mailstead/core/plans';
import type { Page } from './page.ts';

const COLUMNS: [heading: string, limit: keyof Plan][] = [
  ['Received a month', 'monthlyInbound'],
  ['Mailboxes', 'mailboxes'],
  ['Sends a day, per mailbox', 'dailySends'],
  ['Custom domains', 'domains'],
  ['Storage', 'storageBytes'],
];

const ASK_OPERATOR = `<p>This server has no checkout. Ask its operator to change your plan, for
  example through <code>POST /v1/support</code>.</p>
  <p>If you are the operator, run
  <code>mailstead admin set-plan &lt;account&gt; &lt;plan&gt;</code>.</p>`;

const START_CHECKOUT = `
  const form = document.querySelector('form');
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const { key, ...order } = Object.fromEntries(new FormData(form));
    try {
      const response = await fetch('v1/billing/upgrade', {
        method: 'POST',
        headers: { Authorization: 'Bearer ' + key.trim(), 'Content-Type': 'application/json' },
        body: JSON.stringify(order),
      });
      const answer = await response.json();
      if (!response.ok) throw new Error(answer.error);
      location.assign(answer.checkout_url);
    } catch (error) {
      form.querySelector('output').textContent = error.message;
    }
  });
`;

/** Plan names need no escaping: the plans file admits only letters, digits, "_" and "-". */
export function upgradePage({ plans, settings }: Core): Page {
  const rows = Object.entries(plans).filter(([name]) => name !== 'unlimited');
  const hasCheckout = settings.accounts.checkoutUrl !== undefined;
  return {
    title: 'Upgrade your plan',
    html: `<p>Mail past a plan's monthly limit is kept. An upgrade opens all of it at once.</p>
      <div class="scroll"><table>
        <tr><th>Plan</th>${COLUMNS.map(([heading]) => `<th>${heading}</th>`).join('')}</tr>
        ${rows.map(([name, plan]) => planRow(name, plan)).join('')}
      </table></div>
      <h2>How to upgrade</h2>
      ${hasCheckout ? orderForm(Object.keys(plans).filter(isPaidPlan)) : ASK_OPERATOR}`,
    script: hasCheckout ? START_CHECKOUT : undefined,
  };
}

function planRow(name: string, plan: Plan): string {
  const cells = COLUMNS.map(([, key]) => {
    const limit = plan[key];
    if (limit === null) return 'unlimited';
    return key === 'storageBytes' ? storageOf(limit) : limit.toLocaleString('en');
  });
  return `<tr><th scope="row">${name}</th>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}

function storageOf(bytes: number): string {
  const [amount, unit] = bytes < 2 ** 30 ? [bytes / 2 ** 20, 'MB'] : [bytes / 2 ** 30, 'GB'];
  return `${amount.toLocaleString('en')} ${unit}`;
}

function orderForm(planNames: string[]): string {
  const options = (values: string[]): string =>
    values.map((value) => `<option>${value}</option>`).join('');
  return `<form>
    <label>Plan <select name="plan">${options(planNames)}</select></label>
    <label>Billing <select name="period">${options(['monthly', 'annual'])}</select></label>
    <label>A full-access API key <input name="key" type="password" autocomplete="off" required></label>
    <button>Go to checkout</button>
    <output role="alert"></output>
  </form>`;
}
