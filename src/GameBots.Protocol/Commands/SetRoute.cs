namespace GameBots.Protocol.Commands;

/// <summary>Shows human spectators a route of up to 32 points.</summary>
[Wire("SETROUTE")]
public sealed partial record SetRoute : Command
{
    /// <summary>Whether to wipe the last route, which happens in any case.</summary>
    public bool? Erase { get; set; }

    /// <summary>Point 0 of the route, in Unreal units.</summary>
    public Vector3? P0 { get; set; }

    /// <summary>Point 1 of the route, in Unreal units.</summary>
    public Vector3? P1 { get; set; }

    /// <summary>Point 2 of the route, in Unreal units.</summary>
    public Vector3? P2 { get; set; }

    /// <summary>Point 3 of the route, in Unreal units.</summary>
    public Vector3? P3 { get; set; }

    /// <summary>Point 4 of the route, in Unreal units.</summary>
    public Vector3? P4 { get; set; }

    /// <summary>Point 5 of the route, in Unreal units.</summary>
    public Vector3? P5 { get; set; }

    /// <summary>Point 6 of the route, in Unreal units.</summary>
    public Vector3? P6 { get; set; }

    /// <summary>Point 7 of the route, in Unreal units.</summary>
    public Vector3? P7 { get; set; }

    /// <summary>Point 8 of the route, in Unreal units.</summary>
    public Vector3? P8 { get; set; }

    /// <summary>Point 9 of the route, in Unreal units.</summary>
    public Vector3? P9 { get; set; }

    /// <summary>Point 10 of the route, in Unreal units.</summary>
    public Vector3? P10 { get; set; }

    /// <summary>Point 11 of the route, in Unreal units.</summary>
    public Vector3? P11 { get; set; }

    /// <summary>Point 12 of the route, in Unreal units.</summary>
    public Vector3? P12 { get; set; }

    /// <summary>Point 13 of the route, in Unreal units.</summary>
    public Vector3? P13 { get; set; }

    /// <summary>Point 14 of the route, in Unreal units.</summary>
    public Vector3? P14 { get; set; }

    /// <summary>Point 15 of the route, in Unreal units.</summary>
    public Vector3? P15 { get; set; }

    /// <summary>Point 16 of the route, in Unreal units.</summary>
    public Vector3? P16 { get; set; }

    /// <summary>Point 17 of the route, in Unreal units.</summary>
    public Vector3? P17 { get; set; }

    /// <summary>Point 18 of the route, in Unreal units.</summary>
    public Vector3? P18 { get; set; }

    /// <summary>Point 19 of the route, in Unreal units.</summary>
    public Vector3? P19 { get; set; }

    /// <summary>Point 20 of the route, in Unreal units.</summary>
    public Vector3? P20 { get; set; }

    /// <summary>Point 21 of the route, in Unreal units.</summary>
    public Vector3? P21 { get; set; }

    /// <summary>Point 22 of the route, in Unreal units.</summary>
    public Vector3? P22 { get; set; }

    /// <summary>Point 23 of the route, in Unreal units.</summary>
    public Vector3? P23 { get; set; }

    /// <summary>Point 24 of the route, in Unreal units.</summary>
    public Vector3? P24 { get; set; }

    /// <summary>Point 25 of the route, in Unreal units.</summary>
    public Vector3? P25 { get; set; }

    /// <summary>Point 26 of the route, in Unreal units.</summary>
    public Vector3? P26 { get; set; }

    /// <summary>Point 27 of the route, in Unreal units.</summary>
    public Vector3? P27 { get; set; }

    /// <summary>Point 28 of the route, in Unreal units.</summary>
    public Vector3? P28 { get; set; }

    /// <summary>Point 29 of the route, in Unreal units.</summary>
    public Vector3? P29 { get; set; }

    /// <summary>Point 30 of the route, in Unreal units.</summary>
    public Vector3? P30 { get; set; }

    /// <summary>Point 31 of the route, in Unreal units.</summary>
    public Vector3? P31 { get; set; }
}
