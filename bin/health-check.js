// The image's health check. It ends with 0 if the server on PORT is ready, and otherwise says why not.
try {
  const response = await fetch(`http://127.0.0.1:${process.env.PORT || 4000}/health/ready`);
  console.log(await response.text());
  process.exitCode = response.ok ? 0 : 1;
} catch (error) {
  console.log(`There is no answer: ${error.cause?.message ?? error.message}`);
  process.exitCode = 1;
}
