// A page that was rendered by the build would never run in the server's process.
export const dynamic = 'force-dynamic';

export const metadata = { icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
