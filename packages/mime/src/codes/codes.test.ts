import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { findCodes } from './index.ts';

const codesIn = (text: string, subject = '') => findCodes({ subject, text });

test.each([
  'Your verification code is 482913.',
  'Your code: 482 913',
  'Your code for example.com is 482913.Do not share it',
  'Here is the code: 482913',
  'Your login token is 482913',
  'Vahvistuskoodisi on 482913',
  'Code: 482-913 (valid for 10 minutes)',
  '482913 is your Acme login code',
  'G-482913 is your verification code.',
  'Use 482913 to sign in.',
  'Your one-time password is **482913**',
  'Your OTP for the payment of INR 2500 is 482913',
  'Enter this code to continue:\r\n\r\n    4 8 2 9 1 3\r\n\r\nThanks',
  'Enter the code below in the app. It expires soon.\n\n482913\n\nAcme, 1200 Harbor Street, CA 94107',
  'Enter this code:\n4\n8\n2\n9\n1\n3\nThanks',
  'Your security code is 482\u200b913',
  'Your code is 482913 10 minutes from now it expires',
  'To confirm order 771204, enter the code 482913. Questions? Call 555 0134. © 2026',
  'Ihr Bestätigungscode lautet 482913. Bestellnummer: 771204',
  'Votre code de vérification est : 482\u202f913',
  'Tu código de verificación es 482913',
  'Seu código de segurança é 482913',
  'Il tuo codice di verifica è 482913',
  'Je verificatiecode is 482913',
  'Din engångskod är 482913',
  'Twój kod weryfikacyjny to 482913',
  'Doğrulama kodunuz: 482913',
  'Ваш код подтверждения: 482913',
  '您的验证码是482913，5分钟内有效。',
  '482913是您的验证码',
  '認証コードは「４８２９１３」です。',
  '인증번호 [482913]를 입력해 주세요.',
  'رمز التحقق الخاص بك هو ٤٨٢٩١٣',
  'आपका सत्यापन कोड 482913 है',
  'Mã xác minh của bạn là 482913',
  'Your security code is 48-29-13.',
  'Type these digits to finish signing up. Your account is then verified.\n482913\n',
  'Tu clave temporal de acceso es 482913',
  'Одноразовый пароль для входа: 482913',
  'Gebruik 482913 om in te loggen.',
  'To approve the card payment, enter this authorization code: 482913',
])('finds the code in %j', (text) => {
  expect(codesIn(text)).toEqual(['482913']);
});

test.each([
  ['Your PIN is 0042', '0042'],
  ['Paste this login code:\n\nfern-oak-tide\n', 'fern-oak-tide'],
  ['Your sign-in code is 2024', '2024'],
  ['Your login code is 4829 1375', '48291375'],
  ['Your verification code is 7GK2QX.', '7GK2QX'],
  ['Your verification code: a8f3k2', 'a8f3k2'],
  ['Your confirmation code is below.\n\nQX7-P2M\n\nThanks', 'QX7-P2M'],
  ['Your login code is:\n\nKQWZT\n', 'KQWZT'],
])('keeps the shape of the code in %j', (text, code) => {
  expect(codesIn(text)).toEqual([code]);
});

test('reads the subject, and lists a repeated code once', () => {
  expect(codesIn('Hello\n\n482913\n', '482913 is your code')).toEqual(['482913']);
  expect(codesIn('Hello\n\n482913\n', 'Your sign-in code')).toEqual(['482913']);
});

test('puts the code that is named before one that merely stands alone', () => {
  expect(codesIn('Sign-in code\nfor the device\n7731\nYour code is 482913')[0]).toBe('482913');
});

test.each([
  'Order confirmation: your order number is 482913.',
  'Your code was sent for order #482913',
  'Verify the code for this invoice: 482913',
  'Your verification code costs $1200, or 1100 EUR.',
  'Your code expires on 2026-05-04 at 10:30, or 04.05.2026.',
  'No code? To verify, call 555 123 4567 or +351 912 345 678.',
  'Did not get your code?\n555-0134',
  'Please confirm your postal code: 94107',
  'Confirmez votre code postal : 75008',
  'Confirma tu código postal: 28013',
  'Enter promo code SAVE20 today',
  'Enter code SPRING26 at checkout for 20% off',
  'Login failed with error code 40013',
  'Your flight is booked. Confirmation code: X7K2QP',
  'Verify with the code at https://example.com/v?code=482913',
  'We sent your code to 482913@example.com',
  'Your code review for 2026 is due',
  'Enter the code in the app.\n\nVERIFY\n',
  'Your code is on its way.\nCustomer number:\n482913\n',
  'Your code is on its way.\nAcme Inc\n1200 Harbor Street\nSan Francisco, CA 94107',
  'Please confirm that the code compiles on node20 with SHA256.',
  '注文番号：482913 をご確認ください。郵便番号 100-0001',
  'Enter code WELCOME10 on your next order.',
  'The login job exited with code 1337',
  'Can you verify this code: utf8 handling',
  'The meeting is in room 4829.',
  'Your card was charged securely. Authorization code: 482913',
  'Paiement sécurisé. Code d’autorisation : 482913',
  'Meeting ID: 845 1123 9087\nPasscode: 482913',
  'Your code was changed on 12-01-27',
  'Confirm your sort code: 20-45-77',
])('finds no code in %j', (text) => {
  expect(codesIn(text)).toEqual([]);
});

test('finds any code of four to eight digits, and never more than five', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.stringMatching(/^\d{4,8}$/)), (codes) => {
      const text = codes.map((code) => `Your code is ${code}.`).join('\n');
      expect(codesIn(text)).toEqual(codes.slice(0, 5));
    }),
    { seed: 1 },
  );
});
