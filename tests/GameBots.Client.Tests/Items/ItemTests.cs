namespace GameBots.Client.Tests;

public sealed class ItemTests
{
    private static readonly Spot Health = new("Health", "XPickups.HealthPack", 25, new(500, 0, 44));
    private static readonly Spot Vial = new("Vial", "XPickups.MiniHealthPack", 5, new(300, 300, 44));
    private static readonly Spot Shield = new("Shield", "XPickups.ShieldPack", 50, new(-900, 0, 44));
    private static readonly Spot BigShield = new("BigShield", "XPickups.SuperShieldPack", 100, new(0, 1800, 44));
    private static readonly Spot Flak = new("Flak", "XWeapons.FlakCannonPickup", 15, new(0, -1200, 44));
    private static readonly Spot Shells = new("Shells", "XWeapons.FlakAmmoPickup", 10, new(0, -1300, 44));
    private static readonly Spot Amplifier = new("Amplifier", "XPickups.UDamagePack", 0, new(1500, 0, 44));

    public static TheoryData<string, double> RespawnTimes => new() { { "Health", 30 }, { "BigShield", 60 }, { "Amplifier", 90 }, { "Flak", 30 } };

    [Theory]
    [MemberData(nameof(RespawnTimes))]
    public void What_the_bot_took_is_back_after_its_classs_time(string name, double seconds)
    {
        Spot[] spots = [Health, BigShield, Amplifier, Flak];
        using var game = Start(spots);
        var spot = spots.Single(spot => spot.Name == name);
        game.Feed(spot.Taken);
        game.Ticks(seconds - 0.25);
        Assert.Equal(0.25, spot.In(game).RespawnsIn, 2);
        Assert.DoesNotContain(spot.In(game), game.World.AvailableItems);
        game.Tick();
        Assert.True(spot.In(game).IsAvailable);
    }

    [Fact]
    public void One_found_gone_went_between_the_last_sight_of_it_and_now()
    {
        using var game = Start(Health);
        game.Tick(Health.Seen);
        game.Ticks(9.75);
        game.Tick(Health.Gone);
        Assert.Equal(25, Health.In(game).RespawnsIn, 2);
    }

    [Fact]
    public void Seeing_it_still_gone_does_not_restart_its_clock()
    {
        using var game = Start(Health);
        game.Feed(Health.Taken);
        game.Ticks(20, Health.Gone);
        Assert.Equal(10, Health.In(game).RespawnsIn, 2);
    }

    [Fact]
    public void It_is_never_available_while_it_is_seen_to_be_gone()
    {
        using var game = Start(Health);
        game.Feed(Health.Taken);
        for (int tick = 0; tick < 300; tick++)
        {
            game.Tick(Health.Gone);
            Assert.False(Health.In(game).IsAvailable);
        }

        game.Tick(Health.Seen);
        Assert.True(Health.In(game).IsAvailable);
    }

    [Fact]
    public void One_that_is_gone_after_it_was_due_has_been_taken_again()
    {
        using var game = Start(Health);
        game.Feed(Health.Taken);
        game.Ticks(39.75);
        game.Tick(Health.Gone);
        Assert.Equal(25, Health.In(game).RespawnsIn, 2);
    }

    [Fact]
    public void A_heard_pickup_starts_the_clock_and_the_sound_of_its_return_does_not()
    {
        using var game = Start(Shield);
        game.Tick(Shield.Heard);
        Assert.Equal(30, Shield.In(game).RespawnsIn, 2);
        game.Ticks(29.75);
        game.Tick(Shield.Heard);
        Assert.True(Shield.In(game).IsAvailable);
    }

    [Fact]
    public void A_weapon_that_stays_is_still_there_but_of_no_more_use()
    {
        using var game = Fights.Start(lists: [Lines.CaptureTheFlag, .. Flak.Listed], team: Team.Red);
        Assert.True(Flak.In(game).IsUseful);
        game.Feed(Fights.Gain("FlakCannon", 15)[0], Flak.Taken);
        Assert.Equal((true, false), (Flak.In(game).IsAvailable, Flak.In(game).IsUseful));
    }

    [Fact]
    public void A_mods_item_has_the_clock_and_the_worth_that_the_author_gives_it()
    {
        var relic = new Spot("Relic", "Mod.Relic", 0, new(900, 900, 44));
        using var game = Start(relic, Shield);
        game.Bot.Items.Define(new("mod.relic") { RespawnSeconds = 45, Worth = 500 });
        Assert.Same(relic.In(game), game.Bot.Items.Best());
        game.Feed(relic.Taken);
        Assert.Equal(45, relic.In(game).RespawnsIn, 2);
    }

    [Theory]
    [InlineData(100, 0, 0, "Vial Shield BigShield")]
    [InlineData(99, 50, 50, "Health Vial BigShield")]
    [InlineData(199, 150, 0, "")]
    public void Only_what_the_game_would_hand_over_is_useful(int health, int armor, int smallArmor, string useful)
    {
        Spot[] spots = [Health, Vial, Shield, BigShield];
        using var game = Start(spots);
        game.Me = game.Me with { Health = health, Armor = armor, SmallArmor = smallArmor };
        game.Tick();
        Assert.Equal(useful, string.Join(' ', spots.Where(spot => spot.In(game).IsUseful).Select(spot => spot.Name)));
    }

    [Fact]
    public void Rounds_are_worth_more_the_emptier_their_weapon_is()
    {
        using var game = Start(Shells);
        float unarmed = Shells.In(game).Worth;
        game.Feed(Fights.Gain("FlakCannon", 15));
        float half = Shells.In(game).Worth;
        game.Hold("FlakCannon", 0, 0);
        Assert.True(unarmed < half && half < Shells.In(game).Worth);
        game.Hold("FlakCannon", 35, 35);
        Assert.False(Shells.In(game).IsUseful);
    }

    [Fact]
    public void The_nearest_is_by_path_among_those_that_can_be_reached_and_taken()
    {
        string[] graph =
        [
            .. Lines.NavPoint("Start", new(0, 0, 44), "HealthSpot", "ShieldSpot"), .. Health.ListedWith("Start"),
            .. Shield.ListedWith("Start", "FlakSpot"), .. Flak.ListedWith("VialSpot"), .. Vial.ListedWith("FlakSpot"), .. Amplifier.Listed,
        ];
        using var game = Fights.Start(lists: graph);
        Assert.Same(Shield.In(game), game.World.NearestAvailableItem);
        Assert.Same(Vial.In(game), game.Bot.Items.Nearest(ItemCategory.Health));
        Assert.Null(game.Bot.Items.Nearest(item => item == Amplifier.In(game)));
    }

    [Fact]
    public void The_best_is_a_far_weapon_for_an_unarmed_bot_and_health_for_a_dying_one()
    {
        using var game = Start(Health, Vial, Flak);
        Assert.Equal(WeaponType.FlakCannon, game.Bot.Items.Best().Weapon);
        game.Feed(Fights.Gain("Minigun", 150));
        game.Me.Health = 20;
        game.Tick();
        Assert.Same(Health.In(game), game.Bot.Items.Best());
    }

    [Fact]
    public void The_best_may_be_one_that_is_back_by_the_time_the_bot_arrives()
    {
        using var game = Start(BigShield, Vial);
        game.Feed(BigShield.Taken);
        game.Ticks(50);
        Assert.Same(Vial.In(game), game.Bot.Items.Best());
        game.Ticks(6);
        Assert.Same(BigShield.In(game), game.Bot.Items.Best());
    }

    [Fact]
    public void The_bot_does_not_wait_at_an_empty_place_on_a_guess()
    {
        using var game = Start(Shield, Vial);
        game.Tick(Shield.Seen);
        game.Ticks(10);
        game.Me.Location = Shield.Location;
        game.Ticks(28.5, Shield.Gone);
        Assert.InRange(Shield.In(game).RespawnsIn, 0.5, 1);
        Assert.Same(Vial.In(game), game.Bot.Items.Best());
    }

    [Fact]
    public void One_that_the_bot_stands_on_in_vain_is_left_alone_for_a_while()
    {
        using var game = Start(Vial, Shield);
        game.Me.Location = Vial.Location;
        game.Ticks(1.5, Vial.Seen);
        Assert.Same(Shield.In(game), game.World.NearestAvailableItem);
        game.Me.Location = new(0, 0, 44);
        game.Ticks(20);
        Assert.Same(Vial.In(game), game.World.NearestAvailableItem);
    }

    private static ScriptedGame<Puppet> Start(params Spot[] spots) => Fights.Start(map: Fights.Platform(2000), lists: [.. spots.SelectMany(spot => spot.Listed)]);

    internal sealed record Spot(string Name, string Class, int Amount, Vector3 Location)
    {
        public string[] Listed => ListedWith();

        public string Seen => $"INV {{Id DM-Test.{Name}}} {{Location {Lines.Text(Location)}}} {{Amount {Amount}}} {{Visible True}} {{Dropped False}} {{Type {Class}}}";

        public string Gone => $"NAV {{Id DM-Test.{Name}Spot}} {{Visible True}} {{ItemSpawned False}}";

        public string Heard => $"HRP {{Source DM-Test.{Name}}} {{Type {Class}}} {{Rotation 0,0,0}} {{Distance 900.00}}";

        public string Taken => $"IPK {{Id DM-Test.{Name}}} {{InventoryId None}} {{Location {Lines.Text(Location)}}} {{Amount {Amount}}} {{Dropped False}} {{Type {Class}}}";

        public string[] ListedWith(params string[] links) =>
        [
            $"NAV {{Id DM-Test.{Name}Spot}} {{Location {Lines.Text(Location)}}} {{Visible false}} {{InvSpot True}} {{Item DM-Test.{Name}}} {{ItemClass {Class}}} {{ItemSpawned True}}",
            .. Lines.NavPoint(Name, Location, links)[1..],
            $"INV {{Id DM-Test.{Name}}} {{Location {Lines.Text(Location)}}} {{Amount {Amount}}} {{Dropped False}} {{Type {Class}}} {{Visible false}} {{NavPointId DM-Test.{Name}Spot}}",
        ];

        public Item In(ScriptedGame<Puppet> game) => game.World.FindItem(Fights.Id(Name));
    }
}
