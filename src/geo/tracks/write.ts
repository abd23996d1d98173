// The files that go out to a GPS or a drone.
export { writeGpx } from './write-gpx.ts';
export { writeKmz } from './write-kmz.ts';
