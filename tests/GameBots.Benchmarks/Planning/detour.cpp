// Times Detour on a .navmesh: nearest polygon twice, find path and straight path, on one tile.
// Usage: detour MESH QUERIES SECONDS. QUERIES holds six floats for each query.
// Prints the microseconds per query of the fastest pass, and then each path's length from above.
#include <DetourNavMesh.h>
#include <DetourNavMeshBuilder.h>
#include <DetourNavMeshQuery.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <map>
#include <sstream>
#include <vector>

constexpr int Corners = 6, MostPolygons = 4096;
constexpr unsigned short None = 0xffff;

// Detour's y is up.
static void readMesh(const char* path, std::vector<float>& vertices, std::vector<unsigned short>& polygons) {
  std::ifstream file(path);
  std::map<std::pair<int, int>, size_t> edges;
  for (std::string line, kind; std::getline(file, line); kind.clear()) {
    std::istringstream words(line);
    words >> kind;
    if (float x, y, z; kind == "v" && words >> x >> y >> z) vertices.insert(vertices.end(), {x, z, y});
    if (kind != "p") continue;
    size_t first = polygons.size();
    int count = 0;
    polygons.resize(first + 2 * Corners, None);
    for (int index; count < Corners && words >> index;) polygons[first + count++] = index;
    for (int i = 0; i < count; i++) {
      auto [known, isNew] = edges.emplace(std::minmax<int>({polygons[first + i], polygons[first + (i + 1) % count]}), first + i);
      if (isNew) continue;
      polygons[first + i + Corners] = known->second / (2 * Corners);
      polygons[known->second + Corners] = first / (2 * Corners);
    }
  }
}

static bool build(dtNavMesh& mesh, const std::vector<float>& vertices, const std::vector<unsigned short>& polygons) {
  dtNavMeshCreateParams params{};
  std::fill_n(params.bmin, 3, 1e9f);
  std::fill_n(params.bmax, 3, -1e9f);
  for (size_t i = 0; i < vertices.size(); i++) {
    params.bmin[i % 3] = std::min(params.bmin[i % 3], vertices[i] - 1);
    params.bmax[i % 3] = std::max(params.bmax[i % 3], vertices[i] + 1);
  }
  for (int axis = 0; axis < 3; axis++) params.cs = params.ch = std::max(params.cs, (params.bmax[axis] - params.bmin[axis]) / 65000);
  std::vector<unsigned short> rounded;
  for (size_t i = 0; i < vertices.size(); i++) rounded.push_back(std::lround((vertices[i] - params.bmin[i % 3]) / params.cs));
  params.polyCount = polygons.size() / (2 * Corners);
  std::vector<unsigned short> flags(params.polyCount, 1);
  std::vector<unsigned char> areas(params.polyCount, 0);
  params.verts = rounded.data();
  params.vertCount = vertices.size() / 3;
  params.polys = polygons.data();
  params.polyFlags = flags.data();
  params.polyAreas = areas.data();
  params.nvp = Corners;
  params.buildBvTree = true;
  unsigned char* data;
  int size;
  if (!dtCreateNavMeshData(&params, &data, &size) || dtStatusFailed(mesh.init(data, size, DT_TILE_FREE_DATA))) return false;
  // The builder takes only whole numbers, so the true vertices are put back.
  std::memcpy(mesh.getTileAt(0, 0, 0)->verts, vertices.data(), vertices.size() * sizeof(float));
  return true;
}

int main(int count, char** arguments) {
  if (count != 4) return 2;
  std::vector<float> vertices, ends;
  std::vector<unsigned short> polygons;
  readMesh(arguments[1], vertices, polygons);
  std::ifstream file(arguments[2], std::ios::binary);
  for (float p[3]; file.read(reinterpret_cast<char*>(p), sizeof p);) ends.insert(ends.end(), {p[0], p[2], p[1]});
  dtNavMesh mesh;
  dtNavMeshQuery query;
  if (!build(mesh, vertices, polygons) || dtStatusFailed(query.init(&mesh, std::min<int>(65535, polygons.size() / Corners + 64)))) return 1;

  // The ends lie on the mesh, so a small box is enough, and is the quickest for Detour.
  const float box[3] = {2, 50, 2};
  dtQueryFilter filter;
  static dtPolyRef corridor[MostPolygons];
  static float points[3 * MostPolygons];
  auto plan = [&](const float* start, const float* goal) {
    dtPolyRef from, to;
    float nearStart[3], nearGoal[3];
    int polygonCount = 0, pointCount = 0;
    query.findNearestPoly(start, box, &filter, &from, nearStart);
    query.findNearestPoly(goal, box, &filter, &to, nearGoal);
    query.findPath(from, to, nearStart, nearGoal, &filter, corridor, &polygonCount, MostPolygons);
    if (polygonCount > 0) query.findStraightPath(nearStart, nearGoal, corridor, polygonCount, points, nullptr, nullptr, &pointCount, MostPolygons);
    return pointCount;
  };

  double fastest = 1e9;
  for (double left = std::stod(arguments[3]); left > 0;) {
    auto start = std::chrono::steady_clock::now();
    for (size_t i = 0; i < ends.size(); i += 6) plan(&ends[i], &ends[i + 3]);
    double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    fastest = std::min(fastest, seconds);
    left -= seconds;
  }
  std::printf("%f\n", fastest * 1e6 / (ends.size() / 6));
  for (size_t i = 0; i < ends.size(); i += 6) {
    double length = 0;
    for (int k = plan(&ends[i], &ends[i + 3]) - 1; k > 0; k--) length += std::hypot(points[3 * k] - points[3 * k - 3], points[3 * k + 2] - points[3 * k - 1]);
    std::printf("%f\n", length);
  }
}
