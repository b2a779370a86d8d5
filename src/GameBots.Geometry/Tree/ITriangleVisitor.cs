namespace GameBots.Geometry;

internal interface ITriangleVisitor
{
    /// <returns>Whether to go on.</returns>
    bool Visit(int index, in Triangle triangle);
}
