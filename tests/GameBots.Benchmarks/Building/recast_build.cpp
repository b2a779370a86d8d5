// Builds one polygon mesh with Recast, and prints the seconds that the fastest pass took and the number of polygons.
// Usage: recast_build LEVEL CELL RADIUS HEIGHT STEP SLOPE PASSES
// LEVEL holds two int32 counts, then the vertices (three floats, y up), then the triangles (three int32).
#include <Recast.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

struct Level {
    std::vector<float> vertices;
    std::vector<int> indices;
};

struct Settings {
    float cell, radius, height, step, slope;
};

static void require(bool ok, const char* what) {
    if (!ok) {
        std::fprintf(stderr, "recast_build: could not %s\n", what);
        std::exit(1);
    }
}

static Level read(const char* path) {
    std::FILE* file = std::fopen(path, "rb");
    int counts[2];
    require(file && std::fread(counts, sizeof(int), 2, file) == 2, "open the level");
    Level level{std::vector<float>(3 * counts[0]), std::vector<int>(3 * counts[1])};
    require(std::fread(level.vertices.data(), sizeof(float), level.vertices.size(), file) == level.vertices.size()
        && std::fread(level.indices.data(), sizeof(int), level.indices.size(), file) == level.indices.size(), "read the level");
    std::fclose(file);
    return level;
}

// The usual steps up to the polygon mesh. The detail mesh is left out, since a .navmesh has none.
static int build(const Level& level, const Settings& s) {
    rcContext context(false);
    const int vertices = level.vertices.size() / 3, triangles = level.indices.size() / 3;
    const float cellHeight = s.cell / 2;
    const int height = std::ceil(s.height / cellHeight), climb = s.step / cellHeight;
    float low[3], high[3];
    int across, down;
    rcCalcBounds(level.vertices.data(), vertices, low, high);
    rcCalcGridSize(low, high, s.cell, &across, &down);

    rcHeightfield* solid = rcAllocHeightfield();
    require(rcCreateHeightfield(&context, *solid, across, down, low, high, s.cell, cellHeight), "make the height field");
    std::vector<unsigned char> areas(triangles);
    rcMarkWalkableTriangles(&context, s.slope, level.vertices.data(), vertices, level.indices.data(), triangles, areas.data());
    require(rcRasterizeTriangles(&context, level.vertices.data(), vertices, level.indices.data(), areas.data(), triangles, *solid, climb), "rasterize");
    rcFilterLowHangingWalkableObstacles(&context, climb, *solid);
    rcFilterLedgeSpans(&context, height, climb, *solid);
    rcFilterWalkableLowHeightSpans(&context, height, *solid);

    rcCompactHeightfield* open = rcAllocCompactHeightfield();
    require(rcBuildCompactHeightfield(&context, height, climb, *solid, *open), "compact");
    rcFreeHeightField(solid);
    require(rcErodeWalkableArea(&context, std::ceil(s.radius / s.cell), *open), "erode");
    require(rcBuildDistanceField(&context, *open) && rcBuildRegions(&context, *open, 0, 8 * 8, 20 * 20), "build regions");

    rcContourSet* contours = rcAllocContourSet();
    require(rcBuildContours(&context, *open, 1.3f, 0, *contours), "trace contours");
    rcPolyMesh* mesh = rcAllocPolyMesh();
    require(rcBuildPolyMesh(&context, *contours, 6, *mesh), "build polygons");
    const int polygons = mesh->npolys;
    rcFreePolyMesh(mesh);
    rcFreeContourSet(contours);
    rcFreeCompactHeightfield(open);
    return polygons;
}

int main(int count, char** arguments) {
    require(count == 8, "understand the arguments");
    const Level level = read(arguments[1]);
    auto number = [&](int i) { return std::strtof(arguments[i], nullptr); };
    const Settings settings{number(2), number(3), number(4), number(5), number(6)};
    double fastest = HUGE_VAL;
    int polygons = 0;
    for (int pass = 0; pass < number(7); pass++) {
        const auto start = std::chrono::steady_clock::now();
        polygons = build(level, settings);
        fastest = std::min(fastest, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }

    std::printf("%.6f %d\n", fastest, polygons);
}
