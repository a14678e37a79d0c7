import type { Command } from 'commander';

export function addDoctorCommand(program: Command): void {
  program
    .command('doctor')
    .description("check the stores, the relay and the domain's DNS, and say what to fix")
    .action(async () => (await import('./doctor.ts')).doctor());
}
