// Import this before the real Helmets, which write in an animation frame. jsdom's come 16 ms apart.
window.requestAnimationFrame = (callback) => setTimeout(callback);
window.cancelAnimationFrame = (id) => clearTimeout(id);
