// A route that knows nothing of the package, and uses what the recipe does not import.
export function GET() {
  const date = new Date(0);
  return Response.json([
    date.toLocaleString(),
    date.toLocaleDateString('de', { dateStyle: 'long' }),
    date.toLocaleTimeString('de', { timeZone: 'America/New_York' }),
  ]);
}
