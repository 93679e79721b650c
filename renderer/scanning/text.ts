export const text = {
  camera: 'Camera',
  picture: 'What the camera sees',
  unnamed: (index: number) => `Camera ${index + 1}`,
  none: 'No camera was found. Plug one in, or use a USB scanner.',
  denied: 'Foyer may not use the camera. Allow it in the system’s privacy settings.',
  busy: 'The camera cannot be started. Another program may be using it.',
};
