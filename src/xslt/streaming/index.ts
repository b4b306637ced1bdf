export { AsyncRender } from './async-render.js';
export { PageStream } from './page-stream.js';
