import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { forgetSession, queryClient, SESSION_KEY } from '../api/cache.ts';
import { client } from '../api/client.ts';
import { Brand } from '../shell/brand.tsx';
import { Field, onSubmit, textOf } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import './sign-in.css';

export function SignIn({ linkError }: { linkError: Error | null }): ReactNode {
  const [usesKey, setUsesKey] = useState(true);
  const signIn = useMutation({
    mutationFn: (form: FormData) =>
      client.call('POST /v1/session', {
        body: usesKey
          ? { apiKey: textOf(form, 'apiKey') }
          : { email: textOf(form, 'email'), password: textOf(form, 'password') },
      }),
    onSuccess(session) {
      forgetSession();
      queryClient.setQueryData(SESSION_KEY, session);
    },
  });
  const error = signIn.isIdle ? linkError : signIn.error;

  return (
    <main className="sign-in">
      <title>Sign in · Mailstead</title>
      <Brand />
      <form className="card padded stack" onSubmit={onSubmit(signIn.mutate)}>
        <h1>Sign in</h1>
        {usesKey ? (
          <Field label="API key" hint="The server prints a key and a sign-in link when it starts.">
            <input name="apiKey" type="password" autoComplete="off" required autoFocus />
          </Field>
        ) : (
          <>
            <Field label="Email">
              <input name="email" inputMode="email" autoComplete="username" required autoFocus />
            </Field>
            <Field label="Password">
              <input name="password" type="password" autoComplete="current-password" required />
            </Field>
          </>
        )}
        {error && <Notice tone="bad">{error.message}</Notice>}
        <button className="button primary" disabled={signIn.isPending}>
          Sign in
        </button>
      </form>
      <button className="button quiet" onClick={() => setUsesKey(!usesKey)}>
        {usesKey ? 'Use email and password' : 'Use an API key'}
      </button>
    </main>
  );
}
