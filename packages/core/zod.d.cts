export function loadZod(): unknown;
