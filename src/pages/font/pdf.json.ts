import type { APIRoute } from 'astro';
import { cutFonts } from '../../build/fonts.ts';

export const GET: APIRoute = async () => Response.json(await cutFonts());
