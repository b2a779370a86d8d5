using System.Drawing;
using GameBots.Geometry;

namespace GameBots;

internal readonly record struct DrawnLine(Segment Segment, Color Color);
