namespace GameBots.Protocol.Messages;

/// <summary>A list of mutators starts here.</summary>
[Wire("SMUT")]
public sealed partial record MutatorListBeginMessage : ServerMessage;

/// <summary>The list of mutators is complete.</summary>
[Wire("EMUT")]
public sealed partial record MutatorListEndMessage : ServerMessage;

/// <summary>A list of item classes starts here.</summary>
[Wire("SITC")]
public sealed partial record ItemClassListBeginMessage : ServerMessage;

/// <summary>The list of item classes is complete.</summary>
[Wire("EITC")]
public sealed partial record ItemClassListEndMessage : ServerMessage;

/// <summary>A list of navpoints starts here.</summary>
[Wire("SNAV")]
public sealed partial record NavPointListBeginMessage : ServerMessage;

/// <summary>The list of navpoints is complete.</summary>
[Wire("ENAV")]
public sealed partial record NavPointListEndMessage : ServerMessage;

/// <summary>A list of one navpoint's links starts here.</summary>
[Wire("SNGP")]
public sealed partial record NavLinkListBeginMessage : ServerMessage;

/// <summary>The list of one navpoint's links is complete.</summary>
[Wire("ENGP")]
public sealed partial record NavLinkListEndMessage : ServerMessage;

/// <summary>A list of movers starts here.</summary>
[Wire("SMOV")]
public sealed partial record MoverListBeginMessage : ServerMessage;

/// <summary>The list of movers is complete.</summary>
[Wire("EMOV")]
public sealed partial record MoverListEndMessage : ServerMessage;

/// <summary>A list of pickups starts here.</summary>
[Wire("SINV")]
public sealed partial record ItemListBeginMessage : ServerMessage;

/// <summary>The list of pickups is complete.</summary>
[Wire("EINV")]
public sealed partial record ItemListEndMessage : ServerMessage;

/// <summary>A list of players starts here.</summary>
[Wire("SPLR")]
public sealed partial record PlayerListBeginMessage : ServerMessage;

/// <summary>The list of players is complete.</summary>
[Wire("EPLR")]
public sealed partial record PlayerListEndMessage : ServerMessage;

/// <summary>A list of maps starts here.</summary>
[Wire("SMAP")]
public sealed partial record MapListBeginMessage : ServerMessage;

/// <summary>The list of maps is complete.</summary>
[Wire("EMAP")]
public sealed partial record MapListEndMessage : ServerMessage;

/// <summary>A list of carried items starts here.</summary>
[Wire("SMYINV")]
public sealed partial record CarriedItemListBeginMessage : ServerMessage;

/// <summary>The list of carried items is complete.</summary>
[Wire("EMYINV")]
public sealed partial record CarriedItemListEndMessage : ServerMessage;

/// <summary>A list of projectiles starts here.</summary>
[Wire("SPRJ")]
public sealed partial record ProjectileListBeginMessage : ServerMessage;

/// <summary>The list of projectiles is complete.</summary>
[Wire("EPRJ")]
public sealed partial record ProjectileListEndMessage : ServerMessage;

/// <summary>A list of vehicles starts here.</summary>
[Wire("SVEH")]
public sealed partial record VehicleListBeginMessage : ServerMessage;

/// <summary>The list of vehicles is complete.</summary>
[Wire("EVEH")]
public sealed partial record VehicleListEndMessage : ServerMessage;

/// <summary>A list of flags starts here.</summary>
[Wire("SFLG")]
public sealed partial record FlagListBeginMessage : ServerMessage;

/// <summary>The list of flags is complete.</summary>
[Wire("EFLG")]
public sealed partial record FlagListEndMessage : ServerMessage;

/// <summary>A list of bombing run balls starts here.</summary>
[Wire("SBOM")]
public sealed partial record BombListBeginMessage : ServerMessage;

/// <summary>The list of bombing run balls is complete.</summary>
[Wire("EBOM")]
public sealed partial record BombListEndMessage : ServerMessage;

/// <summary>A list of domination points starts here.</summary>
[Wire("SDOM")]
public sealed partial record DominationPointListBeginMessage : ServerMessage;

/// <summary>The list of domination points is complete.</summary>
[Wire("EDOM")]
public sealed partial record DominationPointListEndMessage : ServerMessage;
