// A guest's secret comes once, from `placeOrder`. It stays out of the URL, which gets logged and shared.

export function rememberSecret(orderId: string, secret: string): void {
  localStorage.setItem(`order-secret:${orderId}`, secret);
}

export function secretOf(orderId: string): string | null {
  return localStorage.getItem(`order-secret:${orderId}`);
}
