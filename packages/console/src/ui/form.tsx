import type { ReactNode, SubmitEvent } from 'react';

export function onSubmit(
  handle: (form: FormData) => void,
): (event: SubmitEvent<HTMLFormElement>) => void {
  return (event) => {
    event.preventDefault();
    handle(new FormData(event.currentTarget));
  };
}

export function textsOf(form: FormData, name: string): string[] {
  return form.getAll(name).filter((value) => typeof value === 'string');
}

export function textOf(form: FormData, name: string): string {
  return textsOf(form, name)[0] ?? '';
}

export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="field">
      <label className="field">
        <span>{label}</span>
        {children}
      </label>
      {hint && <p className="small muted">{hint}</p>}
    </div>
  );
}

interface ChoicesProps {
  legend: string;
  name: string;
  options: { value: string; label: string }[];
  checked?: string[];
}

export function Choices({ legend, name, options, checked = [] }: ChoicesProps): ReactNode {
  return (
    <fieldset className="choices">
      <legend>{legend}</legend>
      {options.map(({ value, label }) => (
        <label key={value} className="row">
          <input
            type="checkbox"
            name={name}
            value={value}
            defaultChecked={checked.includes(value)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
