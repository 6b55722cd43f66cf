// Bundled on its own, so that the demo project can link against it as against a system's HDF5.
export * from 'h5wasm/node';
