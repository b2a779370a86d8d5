namespace GameBots.Geometry;

internal interface ITriangleVisitor
{
    /// <returns>Whether to go on.</returns>
    bool Visit(int index, in Triangle triangle);
}

internal interface ILeafVisitor
{
    /// <param name="leaf">Its offset from the tree's root.</param>
    /// <returns>Whether to go on.</returns>
    bool Visit(int leaf);
}
