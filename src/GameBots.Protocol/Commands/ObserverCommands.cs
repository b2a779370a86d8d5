namespace GameBots.Protocol.Commands;

/// <summary>Lets go of the watched player, and keeps the connection.</summary>
[Wire("DISC")]
public sealed partial record StopObserving : Command;

/// <summary>Asks, as an observer, for the map and the rules.</summary>
[Wire("GAME")]
public sealed partial record GetGameInfo : Command;

/// <summary>Asks how the watched player is, and what it carries.</summary>
[Wire("SELF")]
public sealed partial record GetObservedSelf : Command;

/// <summary>Asks what is in the watched player's sight.</summary>
[Wire("SEE")]
public sealed partial record GetObservedView : Command;

/// <summary>Asks, as an observer, about the game's objectives.</summary>
[Wire("SPECIAL")]
public sealed partial record GetObservedObjectives : Command;

/// <summary>Asks at once for the watched player's state, its view and the objectives.</summary>
[Wire("ALL")]
public sealed partial record GetAllObserved : Command;
