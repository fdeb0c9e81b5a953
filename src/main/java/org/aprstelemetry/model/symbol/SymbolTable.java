package org.aprstelemetry.model.symbol;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Both tables of symbols. A row has the code, the kind, the icon and the name. A code without a row is unassigned. */
public final class SymbolTable {

    private static final String PRIMARY = """
            !  other          police-badge              Police station
            #  infrastructure star                      Digipeater
            $  other          phone                     Telephone
            %  infrastructure server-network            DX cluster
            &  infrastructure router-wireless           HF gateway
            '  aircraft       airplane                  Small aircraft
            (  vehicle        satellite-uplink          Mobile satellite station
            )  person         wheelchair-accessibility  Wheelchair
            *  vehicle        snowmobile                Snowmobile
            +  other          hospital                  Red Cross
            ,  other          fleur-de-lis              Boy Scouts
            -  other          home                      House
            .  other          close                     X
            /  other          circle-medium             Dot
            0  other          numeric-0-circle          Circle 0
            1  other          numeric-1-circle          Circle 1
            2  other          numeric-2-circle          Circle 2
            3  other          numeric-3-circle          Circle 3
            4  other          numeric-4-circle          Circle 4
            5  other          numeric-5-circle          Circle 5
            6  other          numeric-6-circle          Circle 6
            7  other          numeric-7-circle          Circle 7
            8  other          numeric-8-circle          Circle 8
            9  other          numeric-9-circle          Circle 9
            :  other          fire                      Fire
            ;  other          tent                      Campground
            <  vehicle        motorbike                 Motorcycle
            =  vehicle        train                     Train
            >  vehicle        car-side                  Car
            ?  infrastructure server                    File server
            @  weather        weather-hurricane-outline Hurricane forecast
            A  other          medical-bag               Aid station
            B  infrastructure bulletin-board            Bulletin board
            C  boat           kayaking                  Canoe
            E  other          eye                       Event
            F  vehicle        tractor                   Tractor
            G  other          grid                      Grid square
            H  other          bed                       Hotel
            I  infrastructure lan                       TCP/IP station
            K  other          school                    School
            L  other          monitor-account           Computer user
            M  other          laptop                    MacAPRS
            N  infrastructure email-fast                Message traffic station
            O  balloon        balloon                   Balloon
            P  vehicle        car-emergency             Police car
            R  vehicle        rv-truck                  Motor home
            S  aircraft       rocket-launch             Space shuttle
            T  other          image                     Slow-scan television
            U  vehicle        bus                       Bus
            V  other          television-classic        Amateur television
            W  weather        weather-partly-cloudy     Weather service site
            X  aircraft       helicopter                Helicopter
            Y  boat           sail-boat                 Sailing boat
            Z  other          monitor                   WinAPRS
            [  person         walk                      Person
            \\ other          radar                     Direction finder
            ]  other          mailbox                   Post office
            ^  aircraft       airplane                  Large aircraft
            _  weather        thermometer               Weather station
            `  infrastructure satellite-uplink          Dish antenna
            a  vehicle        ambulance                 Ambulance
            b  person         bike                      Bicycle
            c  other          account-hard-hat          Incident command post
            d  other          fire-station              Fire station
            e  person         horse-human               Rider
            f  vehicle        fire-truck                Fire engine
            g  aircraft       airplane                  Glider
            h  other          hospital-building         Hospital
            i  other          island                    Islands on the air
            j  vehicle        car-estate                Jeep
            k  vehicle        car-pickup                Truck
            l  other          laptop                    Laptop
            m  infrastructure radio-tower               Mic-E repeater
            n  infrastructure access-point-network      Node
            o  other          alarm-light               Emergency operations centre
            p  person         dog-side                  Dog
            q  other          grid-large                Grid square above 128 m
            r  infrastructure radio-tower               Repeater
            s  boat           ferry                     Ship
            t  other          gas-station               Truck stop
            u  vehicle        truck                     Articulated truck
            v  vehicle        van-passenger             Van
            w  other          water                     Water station
            x  other          console                   xAPRS
            y  other          antenna                   House with a beam
            """;

    private static final String ALTERNATE = """
            !  other          alert                     Emergency
            #  infrastructure star                      Digipeater
            $  other          bank                      Bank
            %  other          transmission-tower        Power plant
            &  infrastructure router-wireless           Gateway
            '  other          alert-octagon             Incident site
            (  weather        weather-cloudy            Cloudy
            )  other          earth                     Earth observation
            *  weather        weather-snowy             Snow
            +  other          church                    Church
            ,  other          clover                    Girl Scouts
            -  other          home                      House with HF
            .  other          help                      Unknown position
            /  other          map-marker                Waypoint
            0  infrastructure record-circle-outline     Voice link node
            8  infrastructure wifi                      Network node
            9  other          gas-station               Fuel station
            :  weather        weather-hail              Hail
            ;  other          table-picnic              Park
            <  weather        flag                      Weather advisory
            =  vehicle        train                     Rail vehicle
            >  vehicle        car-side                  Car
            ?  other          information               Information kiosk
            @  weather        weather-hurricane         Hurricane
            A  other          square-outline            Box
            B  weather        weather-snowy-heavy       Blowing snow
            C  boat           lifebuoy                  Coast guard
            D  other          warehouse                 Depot
            E  weather        smoke                     Smoke
            F  weather        weather-snowy-rainy       Freezing rain
            G  weather        weather-partly-snowy      Snow shower
            H  weather        weather-hazy              Haze
            I  weather        weather-partly-rainy      Rain shower
            J  weather        lightning-bolt            Lightning
            K  person         radio-handheld            Kenwood handheld
            L  other          lighthouse                Lighthouse
            M  other          shield-star               Military auxiliary radio
            N  other          lifebuoy                  Buoy
            O  balloon        rocket                    Rocket or balloon
            P  other          parking                   Parking
            Q  other          pulse                     Earthquake
            R  other          silverware-fork-knife     Restaurant
            S  other          satellite-variant         Satellite
            T  weather        weather-lightning         Thunderstorm
            U  weather        weather-sunny             Sunny
            V  other          compass-rose              Air navigation beacon
            W  weather        weather-partly-cloudy     Weather service site
            X  other          pill                      Pharmacy
            Y  other          radio                     Radio
            [  person         walk                      Person
            \\ other          crosshairs-gps            GPS device
            ^  aircraft       airplane                  Aircraft
            _  weather        thermometer               Weather station with a digipeater
            `  weather        weather-pouring           Rain
            a  infrastructure rhombus                   Club or emergency network
            b  weather        weather-dust              Blowing dust
            c  other          shield                    Civil defence
            d  other          bullhorn                  DX spot
            e  weather        weather-snowy-rainy       Sleet
            f  weather        weather-tornado           Funnel cloud
            g  weather        weather-windy             Gale
            h  other          store                     Shop or hamfest
            i  other          map-marker-star           Point of interest
            j  other          excavator                 Road works
            k  vehicle        car-lifted-pickup         Off-road vehicle
            l  other          vector-square             Area
            m  other          sign-text                 Signpost
            n  other          triangle                  Triangle
            o  other          circle-small              Small circle
            p  weather        weather-partly-cloudy     Partly cloudy
            r  other          human-male-female         Toilets
            s  boat           ferry                     Ship
            t  weather        weather-tornado           Tornado
            u  vehicle        truck                     Truck
            v  vehicle        van-passenger             Van
            w  weather        home-flood                Flood
            x  other          alert-remove              Obstruction
            y  weather        binoculars                Skywarn
            z  other          home-roof                 Shelter
            {  weather        weather-fog               Fog
            """;

    private static final char FIRST_CODE = '!';
    private static final char LAST_CODE = '~';

    /** The primary table and then the alternate one, each with every code in order. */
    public static final List<Symbol> ALL =
            Stream.concat(parse('/', PRIMARY), parse('\\', ALTERNATE)).toList();

    private SymbolTable() {}

    /** The kind of a position's symbol. An overlay character stands for the alternate table. */
    public static SymbolKind kindOf(String symbol) {
        return ALL.get((symbol.charAt(0) == '/' ? 0 : ALL.size() / 2) + symbol.charAt(1) - FIRST_CODE)
                .kind();
    }

    private static Stream<Symbol> parse(char table, String rows) {
        Map<String, Symbol> assigned = rows.lines()
                .map(row -> row.split(" +", 4))
                .map(cells -> new Symbol(
                        table + cells[0], cells[3], SymbolKind.valueOf(cells[1].toUpperCase(Locale.ROOT)), cells[2]))
                .collect(toMap(Symbol::symbol, symbol -> symbol));
        return IntStream.rangeClosed(FIRST_CODE, LAST_CODE)
                .mapToObj(code -> "" + table + (char) code)
                .map(symbol -> assigned.getOrDefault(
                        symbol, new Symbol(symbol, "Unassigned", SymbolKind.OTHER, "help-circle-outline")));
    }
}
