// Times Embree on one thread, with single rays and its default settings.
// Usage: embree FILE. The file holds counted arrays: vertices, indices, then any number of sets of segments.
// Prints the build's milliseconds, then for each set: nanoseconds for the closest hit, for any hit, and the number of hits.
#include <embree3/rtcore.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <vector>
#if defined(__SSE__)
#include <xmmintrin.h>
#endif

struct Point { float x, y, z; };
struct Segment { Point from, to; };

template <class T> static std::vector<T> readArray(FILE* file) {
  int count = 0;
  if (fread(&count, sizeof count, 1, file) != 1) return {};
  std::vector<T> items(count);
  items.resize(fread(items.data(), sizeof(T), count, file));
  return items;
}

template <class Work> static double fastestSeconds(int passes, Work work) {
  double fastest = 1e9;
  for (int pass = 0; pass < passes; pass++) {
    auto start = std::chrono::steady_clock::now();
    work();
    fastest = std::min(fastest, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return fastest;
}

static RTCRay rayOf(const Segment& s) {
  return {s.from.x, s.from.y, s.from.z, 0, s.to.x - s.from.x, s.to.y - s.from.y, s.to.z - s.from.z, 0, 1, ~0u, 0, 0};
}

int main(int argc, char** argv) {
  FILE* file = argc == 2 ? fopen(argv[1], "rb") : nullptr;
  if (!file) return 2;
#if defined(__SSE__)
  _mm_setcsr(_mm_getcsr() | 0x8040);  // Embree's manual asks for denormals to be flushed.
#endif
  auto vertices = readArray<Point>(file);
  auto indices = readArray<int>(file);
  RTCDevice device = rtcNewDevice("threads=1");
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  memcpy(rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 12, vertices.size()), vertices.data(), vertices.size() * 12);
  memcpy(rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 12, indices.size() / 3), indices.data(), indices.size() * 4);
  rtcCommitGeometry(mesh);

  RTCScene scene = nullptr;
  printf("%f\n", 1e3 * fastestSeconds(3, [&] {
    scene = rtcNewScene(device);
    rtcAttachGeometry(scene, mesh);
    rtcCommitScene(scene);
  }));

  RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  for (std::vector<Segment> rays; !(rays = readArray<Segment>(file)).empty();) {
    int hits = 0;
    double closest = fastestSeconds(5, [&] {
      hits = 0;
      for (const auto& segment : rays) {
        RTCRayHit query;
        query.ray = rayOf(segment);
        query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
        rtcIntersect1(scene, &context, &query);
        hits += query.hit.geomID != RTC_INVALID_GEOMETRY_ID;
      }
    });
    double any = fastestSeconds(5, [&] {
      for (const auto& segment : rays) {
        RTCRay ray = rayOf(segment);
        rtcOccluded1(scene, &context, &ray);
      }
    });
    printf("%f %f %d\n", 1e9 * closest / rays.size(), 1e9 * any / rays.size(), hits);
  }
}
