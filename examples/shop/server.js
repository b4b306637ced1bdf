import { createApp } from './app.js';

const server = createApp().listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) {
    console.error(`The shop cannot start: ${error.message}. Choose another port with PORT.`);
    process.exit(1);
  }
  console.log(`The shop is open at http://127.0.0.1:${server.address().port}/orders`);
});
