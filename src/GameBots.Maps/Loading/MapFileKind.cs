namespace GameBots.Maps;

internal enum MapFileKind
{
    NavMesh,
    Obj,
    Scale,
    Centre,
    Graph,
    Level,
    T3d,
    Package,
    Xml,
}
