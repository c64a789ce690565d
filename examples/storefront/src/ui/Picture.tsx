import './Picture.css';

/** A square picture, or a blank square for a product that has none. */
export function Picture({ url, alt }: { url?: string; alt?: string | null }) {
  if (!url) return <div className="picture" />;
  return <img className="picture" src={url} alt={alt ?? ''} />;
}
