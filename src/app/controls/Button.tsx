import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button as AriaButton, Tooltip, TooltipTrigger } from 'react-aria-components';

interface ButtonProps {
  /** The accessible name and tooltip of a button whose face does not say it all. */
  readonly label?: string;
  /** Added to the tooltip. */
  readonly hint?: string;
  readonly icon?: LucideIcon;
  readonly look?: 'quiet' | 'outlined' | 'primary';
  readonly isDisabled?: boolean;
  readonly isPressed?: boolean;
  readonly children?: ReactNode;
  onPress?(): void;
}

export function Button({ label, hint, icon: Icon, look, isPressed, children, ...rest }: ButtonProps): ReactElement {
  const button = (
    <AriaButton
      className={`button ${look ?? (children ? 'outlined' : 'quiet')}${children ? '' : ' icon'}`}
      aria-label={label}
      aria-pressed={isPressed}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </AriaButton>
  );
  if (!label && !hint) return button;
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {button}
      <Tooltip className="tooltip" placement="bottom" offset={6}>
        {label} {hint && (label ? <kbd>{hint}</kbd> : hint)}
      </Tooltip>
    </TooltipTrigger>
  );
}
