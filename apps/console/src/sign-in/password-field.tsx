import { PasswordInput, type PasswordInputProps } from '@mantine/core';

export function PasswordField({ isNew, ...props }: PasswordInputProps & { isNew?: boolean }) {
  return (
    <PasswordInput
      required
      withAsterisk={false}
      autoComplete={isNew ? 'new-password' : 'current-password'}
      description={isNew && 'At least 12 characters. A few unrelated words do well.'}
      visibilityToggleButtonProps={{ 'aria-label': 'Show what you typed' }}
      {...props}
    />
  );
}
