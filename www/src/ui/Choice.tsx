import { useId } from "preact/hooks";

interface Props<Value extends string> {
  label: string;
  hideLabel?: boolean;
  options: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

/** A few radio buttons drawn as one segmented control. */
export function Choice<Value extends string>(props: Props<Value>) {
  const name = useId();
  const values = Object.keys(props.options) as Value[];
  return (
    <fieldset class="choice">
      <legend class={props.hideLabel ? "visually-hidden" : undefined}>{props.label}</legend>
      <div class="choice-options">
        {values.map((value) => (
          <label key={value} class={value === props.value ? "chosen" : undefined}>
            <input type="radio" name={name} checked={value === props.value} onChange={() => props.onChange(value)} />
            {props.options[value]}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
