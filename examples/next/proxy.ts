import { type NextRequest, NextResponse } from 'next/server';
import { shop } from './shop';

export function proxy(request: NextRequest): NextResponse {
  const locale = shop.negotiate(request.headers.get('accept-language') || 'en');
  return NextResponse.redirect(new URL(`/${locale}`, request.url));
}

export const config = { matcher: '/' };
