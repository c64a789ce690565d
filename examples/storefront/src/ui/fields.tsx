import './fields.css';
import { type ComponentProps, type ReactNode, useId } from 'react';

interface Labelled {
  label: string;
  error?: string;
}

interface ControlProps {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

export function TextField({ label, error, ...input }: Labelled & ComponentProps<'input'>) {
  return <Field label={label} error={error} control={(props) => <input {...input} {...props} />} />;
}

export function SelectField({ label, error, ...select }: Labelled & ComponentProps<'select'>) {
  return (
    <Field label={label} error={error} control={(props) => <select {...select} {...props} />} />
  );
}

/** A radio button as wide as its form, with a `detail` at its far end. */
export function Choice({
  label,
  detail,
  ...input
}: { label: string; detail: string } & ComponentProps<'input'>) {
  return (
    <label className="choice">
      <input type="radio" {...input} />
      {label} <span className="muted small">{detail}</span>
    </label>
  );
}

/** Ties a control to its label and its error, so that a screen reader says all three. */
function Field({
  label,
  error,
  control,
}: Labelled & { control: (props: ControlProps) => ReactNode }) {
  const id = useId();
  const errorId = `${id}-error`;

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, 'aria-invalid': Boolean(error), 'aria-describedby': error && errorId })}
      {error && <p id={errorId}>{error}</p>}
    </div>
  );
}
