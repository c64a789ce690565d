import './OptionPicker.css';

interface Props {
  name: string;
  values: string[];
  chosen?: string;
  onChoose: (value: string) => void;
}

export function OptionPicker({ name, values, chosen, onChoose }: Props) {
  return (
    <fieldset className="option-picker">
      <legend>{name}</legend>
      {values.map((value) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === chosen}
            onChange={() => onChoose(value)}
          />
          {value}
        </label>
      ))}
    </fieldset>
  );
}
