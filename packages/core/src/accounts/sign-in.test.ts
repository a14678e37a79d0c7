import { beforeAll, expect, test } from '@jest/globals';
import { hashPassword } from './passwords.ts';
import { verifyPassword } from './sign-in.ts';

const PASSWORD = 'crème brûlée';
let passwordHash: string;

beforeAll(async () => {
  passwordHash = await hashPassword(PASSWORD);
});

/** Signs in against one account, with each subject allowed `signInAttempts` tries. */
function signIn(stored: string | null, signInAttempts = 20) {
  const account = { id: 'ada', passwordHash: stored, inboundResetAt: new Date(8e15) };
  const uses: string[] = [];
  const core: any = {
    settings: { accounts: { signInAttempts } },
    db: {
      account: { findUnique: ({ where }: any) => where.email === 'ada@example.com' && account },
    },
    bus: {
      rateLimits: {
        consume({ limit }: any, subject: string) {
          uses.push(subject);
          const allowed = uses.filter((use) => use === subject).length <= limit;
          return { allowed, resetAt: new Date() };
        },
      },
    },
  };
  return (email: string, password: string, ip = '192.0.2.1') =>
    verifyPassword(core, { email, password }, ip);
}

test('salts each hash', async () => {
  expect(await hashPassword(PASSWORD)).not.toBe(passwordHash);
});

test('admits the password however its accents and the address are spelt', async () => {
  const caller = await signIn(passwordHash)('Ada@Example.com', PASSWORD.normalize('NFD'));
  expect(caller).toMatchObject({ account: { id: 'ada' }, keyId: null, mailboxIds: null });
});

test('refuses a wrong password, an unknown address and an account without a password alike', async () => {
  const wrong = 'The email address or password is wrong';
  await expect(signIn(passwordHash)('ada@example.com', 'creme brulee')).rejects.toThrow(wrong);
  await expect(signIn(passwordHash)('eve@example.com', PASSWORD)).rejects.toThrow(wrong);
  await expect(signIn(null)('ada@example.com', '')).rejects.toThrow(wrong);
});

test('limits guesses at one account from many IP addresses', async () => {
  const attempt = signIn(passwordHash, 1);
  await expect(attempt('ada@example.com', 'guess', '192.0.2.1')).rejects.toThrow('is wrong');
  await expect(attempt('ada@example.com', PASSWORD, '192.0.2.2')).rejects.toThrow('limit is 1');
});
