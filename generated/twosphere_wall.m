classdef twosphere_wall
% A sphere near a plane wall, or between two.
%
% How much a no-slip wall slows a rigid sphere, at every gap: its resistance, its mobility
% and diffusion, and its loads and motion in a flow.
%
% Definitions
%     The sphere has the radius a, and r points from its centre to the wall's nearest
%     point. d = r/|r|, and gap = |r|/a - 1. The 11 resistance scalars come in this order:
%
%         XA YA YB XC YC XG YG YH XM YM ZM
%
%     X is for motion along d, and Y across it. A relates force to velocity, B torque to
%     velocity and C torque to spin; G, H and M give the stresslet S. The fluid exerts
%
%         [F T S] = R [U(x) - U, W(x) - W, E]
%
%     U and W are the sphere's velocity and angular velocity, in the frame of the wall.
%     The undisturbed flow U(x) is `shear` times the distance from the wall, W(x) is
%     half its vorticity and E its rate of strain. R is 11 x 11, dimensional, symmetric
%     and positive definite. S and E have five components, in the basis
%
%         (xx - yy)/sqrt 2, (2zz - xx - yy)/sqrt 6, (xy + yx)/sqrt 2,
%         (xz + zx)/sqrt 2, (yz + zy)/sqrt 2
%
% Scaling
%     For dimensional values multiply the resistance scalars by the viscosity mu and by
%
%         A: 6 pi a    B, G: 4 pi a^2    C, H: 8 pi a^3    M: (20/3) pi a^3
%
% Mobility scalars
%     normal, parallel   the speed across and along the wall, over F/(6 pi mu a)
%     twist, roll        the spin about d and across it, over T/(8 pi mu a^3)
%     coupling           a force F gives the spin coupling (F x d)/(4 pi mu a^2)
%     normal_slope       the derivative of normal by the gap. A Brownian sphere drifts
%                        from the wall at this times kT/(6 pi mu a^2).
%
% Flow scalars, with h = |r| and the shear rate g
%     shear_force, shear_torque   on a held sphere, over 6 pi mu a g h and 4 pi mu a^3 g
%     shear_velocity, shear_spin  of a free sphere, over g h and g/2
%     stagnation                  the force on a sphere held in the flow k (xz, yz, -z^2),
%                                 over 6 pi mu a k h^2
%
% Two walls
%     gap1 is to wall 1, at which r points, and gap2 to wall 2. XA, YA, YB, XC and YC are as
%     above. The other four are the force over 6 pi mu a V, and the torque along V x d over
%     8 pi mu a^2 V, on a held sphere. For couette, wall 2 moves at V. For poiseuille, a
%     pressure drives the mid-plane at V. Two infinite gaps count as equal.
%
% Valid range
%     0 < gap < infinity; mobility and flow scalars also take 0. Between two walls,
%     gap1 + gap2 >= 0.05. A flow must lie in the wall's plane, to within 1e-6 of its
%     largest component. A motion also takes contact, which is |r| within 4 epsilon a
%     of a. With the length min_gap, a smaller gap or an overlap counts as that gap.
%     Other input, or a result too large for a double raises an error, with an
%     identifier such as twosphere:badRadius.
%
% Accuracy
%     Each error is a share of max(|value|, 1).
%     Resistance: 1e-13, and from gap = 10 on 1e-9 of the value itself. The largest error of
%     its table, at 96 points that the fit never saw, is 2.3e-14.
%     Mobility: 1e-12, and 1e-9 for the slope. Flow: 1e-7.
%     Two walls: 1e-5. The largest error of that table, at 192 such points, is 4.7e-6.
% Functions
%     scalars(gap)
%         All 11 scalars. The gap is in radii.
%         Fields: XA, YA, YB, XC, YC, XG, YG, YH, XM, YM, ZM.
%     mobility_scalars(gap)
%         The mobilities, which are also the factors on diffusion, for a gap >= 0 in radii.
%         Fields: normal, parallel, coupling, twist, roll, normal_slope.
%     flow_scalars(gap)
%         The factors for a sphere in shear and in stagnation flow, for a gap >= 0 in radii.
%         Fields: shear_force, shear_torque, shear_velocity, shear_spin, stagnation.
%     resistance_matrix(r, a, viscosity)
%         The dimensional 11 x 11 matrix R.
%     loads(r, a, viscosity, 'velocity', .., 'angular_velocity', .., 'shear', ..,
%         'min_gap', ..)
%         The force, torque and 3 x 3 stresslet on a sphere that moves as given.
%
%         With min_gap > 0, a smaller gap, contact or an overlap counts as that gap.
%         Fields: force, torque, stresslet.
%     motion(r, a, viscosity, 'force', .., 'torque', .., 'shear', .., 'min_gap', ..)
%         The motion under a force and a torque that are applied from outside, down to contact.
%
%         With min_gap >= 0, a smaller gap or an overlap counts as that gap.
%         Fields: velocity, angular_velocity, stresslet.
%     slit_scalars(gap1, gap2)
%         The nine scalars between two walls. The gaps are in radii, and may be infinite.
%         Fields: XA, YA, YB, XC, YC, couette_force, couette_torque, poiseuille_force,
%         poiseuille_torque.
%     slit_mobility_scalars(gap1, gap2)
%         The mobilities between two walls, down to contact. The slope is by gap1, at one width.
%         Fields: normal, parallel, coupling, twist, roll, normal_slope.
%     slit_loads(r, a, viscosity, width, 'velocity', .., 'angular_velocity', ..,
%         'wall_velocity', .., 'midplane_velocity', .., 'min_gap', ..)
%         The force and the torque on a sphere that moves as given between two walls.
%
%         r points to wall 1, which is at rest. Wall 2 moves at wall_velocity, and a pressure
%         drives the fluid in the mid-plane at midplane_velocity.
%         Fields: force, torque.
%     slit_motion(r, a, viscosity, width, 'force', .., 'torque', .., 'wall_velocity', ..,
%         'midplane_velocity', .., 'min_gap', ..)
%         The motion between two walls, under a force and a torque from outside, down to contact.
%         Fields: velocity, angular_velocity.
%
% Arrays
%     Call each as twosphere_wall.NAME. Arguments in quotes are optional, and are given by
%     name and value. Numbers expand implicitly, and named scalars come as a struct of
%     arrays of that shape. Vectors are the rows of an N x 3 array; beside them, a number
%     is one value or N. A matrix has its N points on a last axis, as in 3 x 3 x N.
%     One vector may also be a column, and 0 is a vector of zeros. [] for an optional
%     argument means its default. A point with a NaN gives NaN.
%     Integers and singles are computed as doubles. It needs no toolbox. It is written for
%     MATLAB R2016b or later, and tested in Octave 7.3.
%
% Example
%     found = twosphere_wall.scalars(0.1);
%     disp(found.XA)
%
% Generated by twosphere 0.7.0 from templates/matlab/unit.m.j2. Do not edit.
% Copyright (c) 2026 The twosphere developers. SPDX-License-Identifier: MIT
    methods (Static)
        function out = scalars(gap)
            % All 11 scalars. The gap is in radii.
            % Fields: XA, YA, YB, XC, YC, XG, YG, YH, XM, YM, ZM.
            require_call(nargin >= 1, 'scalars(gap)');
            given = { ...
                'gap', gap, [], 'twosphere:badGap', 1};
            [shape, lost, given, gap] = as_points(given);
            require('twosphere:badGap', gap == Inf | (gap > 0 & gap < Inf), 'gap', gap, ...
                '0 < gap < infinity, or infinity', 0);
            gap_or_far = pick(gap < Inf, gap, 1e+300);
            values = wall_values(gap_or_far);
            results = settled({values}, given, lost);
            out = by_name(results{1}, {'XA', 'YA', 'YB', 'XC', 'YC', 'XG', 'YG', 'YH', 'XM', ...
                'YM', 'ZM'}, shape);
        end

        function out = mobility_scalars(gap)
            % The mobilities, which are also the factors on diffusion, for a gap >= 0 in radii.
            % Fields: normal, parallel, coupling, twist, roll, normal_slope.
            require_call(nargin >= 1, 'mobility_scalars(gap)');
            given = { ...
                'gap', gap, [], 'twosphere:badGap', 1};
            [shape, lost, given, gap] = as_points(given);
            gap(gap < 0 & gap >= -1e-12) = 0;
            require('twosphere:badGap', gap == Inf | (gap >= 0 & gap < Inf), 'gap', gap, ...
                '0 <= gap < infinity, or infinity', 0);
            gap_or_far = pick(gap < Inf, gap, 1e+300);
            mobility = wall_factors(gap_or_far);
            results = settled({mobility}, given, lost);
            out = by_name(results{1}, {'normal', 'parallel', 'coupling', 'twist', 'roll', ...
                'normal_slope'}, shape);
        end

        function out = flow_scalars(gap)
            % The factors for a sphere in shear and in stagnation flow, for a gap >= 0 in radii.
            % Fields: shear_force, shear_torque, shear_velocity, shear_spin, stagnation.
            require_call(nargin >= 1, 'flow_scalars(gap)');
            given = { ...
                'gap', gap, [], 'twosphere:badGap', 1};
            [shape, lost, given, gap] = as_points(given);
            gap(gap < 0 & gap >= -1e-12) = 0;
            require('twosphere:badGap', gap == Inf | (gap >= 0 & gap < Inf), 'gap', gap, ...
                '0 <= gap < infinity, or infinity', 0);
            gap_or_far = pick(gap < Inf, gap, 1e+300);
            values = wall_flow(gap_or_far);
            results = settled({values}, given, lost);
            out = by_name(results{1}, {'shear_force', 'shear_torque', 'shear_velocity', ...
                'shear_spin', 'stagnation'}, shape);
        end

        function out = resistance_matrix(r, a, viscosity)
            % The dimensional 11 x 11 matrix R.
            require_call(nargin >= 3, 'resistance_matrix(r, a, viscosity)');
            given = { ...
                'r', r, [3], 'twosphere:badDistance', 2; ...
                'a', a, [], 'twosphere:badRadius', 1; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity', 1};
            [shape, lost, given, r, a, viscosity] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require_finite('twosphere:badDistance', 'r', r);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badDistance', distance > a & distance < Inf, '|r|', distance, ...
                'a = {} < |r| < infinity: the sphere must not touch the wall', a);
            matrix = wall_matrix(r, distance, a, viscosity);
            results = settled({matrix}, given, lost);
            out = as_array(results{1}, shape);
        end

        function out = loads(r, a, viscosity, varargin)
            % The force, torque and 3 x 3 stresslet on a sphere that moves as given.
            %
            % With min_gap > 0, a smaller gap, contact or an overlap counts as that gap.
            % Fields: force, torque, stresslet.
            require_call(nargin >= 3, 'loads(r, a, viscosity, ''velocity'', .., ''angular_velocity'', .., ''shear'', .., ''min_gap'', ..)');
            named = options(varargin, 'velocity', zeros(1, 3), 'angular_velocity', zeros(1, 3), ...
                'shear', zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance', 2; ...
                'a', a, [], 'twosphere:badRadius', 1; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity', 1; ...
                'velocity', named.velocity, [3], 'twosphere:badMotion', 0; ...
                'angular_velocity', named.angular_velocity, [3], 'twosphere:badMotion', 0; ...
                'shear', named.shear, [3], 'twosphere:badMotion', 0; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap', 0.5};
            [shape, lost, given, r, a, viscosity, velocity, angular_velocity, shear, min_gap] ...
                = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap > 0 & min_gap < Inf), 'min_gap', min_gap, '0 < min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'velocity', velocity);
            require_finite('twosphere:badMotion', 'angular_velocity', angular_velocity);
            require_finite('twosphere:badMotion', 'shear', shear);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (distance > a & distance < Inf), '|r|', distance, 'a = {} < |r| < infinity: to let the sphere touch the wall, give min_gap', a);
            [normal, allowed] = normal_part(shear, r, distance);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, '|shear . d|', ...
                normal, '|shear . d| <= 1e-6 times the largest entry: shear must lie in the wall''s plane, and is a vector: the derivative of the velocity with the distance from the wall', 0);
            if prod(shape) > 0 && ~any(min_gap_or_0 >= 0 & min_gap_or_0 <= a)
                warning('twosphere:wideMinGap', 'min_gap is above the radius. Gaps are lengths, in the same unit as the radii');
            end
            [force, torque, stresslet] = wall_loads(r, distance, a, viscosity, velocity, ...
                angular_velocity, shear, min_gap_or_0);
            results = settled({force, torque, stresslet}, given, lost);
            out.force = as_array(results{1}, shape);
            out.torque = as_array(results{2}, shape);
            out.stresslet = as_array(results{3}, shape);
        end

        function out = motion(r, a, viscosity, varargin)
            % The motion under a force and a torque that are applied from outside, down to contact.
            %
            % With min_gap >= 0, a smaller gap or an overlap counts as that gap.
            % Fields: velocity, angular_velocity, stresslet.
            require_call(nargin >= 3, 'motion(r, a, viscosity, ''force'', .., ''torque'', .., ''shear'', .., ''min_gap'', ..)');
            named = options(varargin, 'force', zeros(1, 3), 'torque', zeros(1, 3), 'shear', ...
                zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance', 2; ...
                'a', a, [], 'twosphere:badRadius', 1; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity', 1; ...
                'force', named.force, [3], 'twosphere:badMotion', 0; ...
                'torque', named.torque, [3], 'twosphere:badMotion', 0; ...
                'shear', named.shear, [3], 'twosphere:badMotion', 0; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap', 0.5};
            [shape, lost, given, r, a, viscosity, force, torque, shear, min_gap] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap >= 0 & min_gap < Inf), 'min_gap', min_gap, '0 <= min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'force', force);
            require_finite('twosphere:badMotion', 'torque', torque);
            require_finite('twosphere:badMotion', 'shear', shear);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            nearest = wall_touches(a);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (distance >= nearest & distance < Inf), '|r|', distance, 'a - rounding = {} <= |r| < infinity: to allow overlap, give min_gap', nearest);
            [normal, allowed] = normal_part(shear, r, distance);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, '|shear . d|', ...
                normal, '|shear . d| <= 1e-6 times the largest entry: shear must lie in the wall''s plane, and is a vector: the derivative of the velocity with the distance from the wall', 0);
            if prod(shape) > 0 && ~any(min_gap_or_0 >= 0 & min_gap_or_0 <= a)
                warning('twosphere:wideMinGap', 'min_gap is above the radius. Gaps are lengths, in the same unit as the radii');
            end
            [velocity, angular_velocity, stresslet] = wall_motion(r, distance, a, viscosity, ...
                force, torque, shear, min_gap_or_0);
            results = settled({velocity, angular_velocity, stresslet}, given, lost);
            out.velocity = as_array(results{1}, shape);
            out.angular_velocity = as_array(results{2}, shape);
            out.stresslet = as_array(results{3}, shape);
        end

        function out = slit_scalars(gap1, gap2)
            % The nine scalars between two walls. The gaps are in radii, and may be infinite.
            % Fields: XA, YA, YB, XC, YC, couette_force, couette_torque, poiseuille_force,
            % poiseuille_torque.
            require_call(nargin >= 2, 'slit_scalars(gap1, gap2)');
            given = { ...
                'gap1', gap1, [], 'twosphere:badGap', 1; ...
                'gap2', gap2, [], 'twosphere:badGap', 1};
            [shape, lost, given, gap1, gap2] = as_points(given);
            require('twosphere:badGap', gap1 == Inf | (gap1 > 0 & gap1 < Inf), 'gap1', gap1, ...
                '0 < gap1 < infinity, or infinity', 0);
            gap1_or_minus_1 = pick(gap1 < Inf, gap1, -1);
            require('twosphere:badGap', gap2 == Inf | (gap2 > 0 & gap2 < Inf), 'gap2', gap2, ...
                '0 < gap2 < infinity, or infinity', 0);
            gap2_or_minus_1 = pick(gap2 < Inf, gap2, -1);
            both = sum_of_gaps(gap1_or_minus_1, gap2_or_minus_1);
            require('twosphere:badGap', both >= 0.049999 & both < Inf, 'gap1 + gap2', both, ...
                '0.05 <= gap1 + gap2', 0.049999);
            values = slit_values(gap1_or_minus_1, gap2_or_minus_1);
            results = settled({values}, given, lost);
            out = by_name(results{1}, {'XA', 'YA', 'YB', 'XC', 'YC', 'couette_force', ...
                'couette_torque', 'poiseuille_force', 'poiseuille_torque'}, shape);
        end

        function out = slit_mobility_scalars(gap1, gap2)
            % The mobilities between two walls, down to contact. The slope is by gap1, at one width.
            % Fields: normal, parallel, coupling, twist, roll, normal_slope.
            require_call(nargin >= 2, 'slit_mobility_scalars(gap1, gap2)');
            given = { ...
                'gap1', gap1, [], 'twosphere:badGap', 1; ...
                'gap2', gap2, [], 'twosphere:badGap', 1};
            [shape, lost, given, gap1, gap2] = as_points(given);
            gap1(gap1 < 0 & gap1 >= -1e-12) = 0;
            require('twosphere:badGap', gap1 == Inf | (gap1 >= 0 & gap1 < Inf), 'gap1', gap1, ...
                '0 <= gap1 < infinity, or infinity', 0);
            gap1_or_minus_1 = pick(gap1 < Inf, gap1, -1);
            gap2(gap2 < 0 & gap2 >= -1e-12) = 0;
            require('twosphere:badGap', gap2 == Inf | (gap2 >= 0 & gap2 < Inf), 'gap2', gap2, ...
                '0 <= gap2 < infinity, or infinity', 0);
            gap2_or_minus_1 = pick(gap2 < Inf, gap2, -1);
            both = sum_of_gaps(gap1_or_minus_1, gap2_or_minus_1);
            require('twosphere:badGap', both >= 0.049999 & both < Inf, 'gap1 + gap2', both, ...
                '0.05 <= gap1 + gap2', 0.049999);
            mobility = slit_factors(gap1_or_minus_1, gap2_or_minus_1);
            results = settled({mobility}, given, lost);
            out = by_name(results{1}, {'normal', 'parallel', 'coupling', 'twist', 'roll', ...
                'normal_slope'}, shape);
        end

        function out = slit_loads(r, a, viscosity, width, varargin)
            % The force and the torque on a sphere that moves as given between two walls.
            %
            % r points to wall 1, which is at rest. Wall 2 moves at wall_velocity, and a pressure
            % drives the fluid in the mid-plane at midplane_velocity.
            % Fields: force, torque.
            require_call(nargin >= 4, 'slit_loads(r, a, viscosity, width, ''velocity'', .., ''angular_velocity'', .., ''wall_velocity'', .., ''midplane_velocity'', .., ''min_gap'', ..)');
            named = options(varargin, 'velocity', zeros(1, 3), 'angular_velocity', zeros(1, 3), ...
                'wall_velocity', zeros(1, 3), 'midplane_velocity', zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance', 2; ...
                'a', a, [], 'twosphere:badRadius', 1; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity', 1; ...
                'width', width, [], 'twosphere:badWidth', 7; ...
                'velocity', named.velocity, [3], 'twosphere:badMotion', 0; ...
                'angular_velocity', named.angular_velocity, [3], 'twosphere:badMotion', 0; ...
                'wall_velocity', named.wall_velocity, [3], 'twosphere:badMotion', 0; ...
                'midplane_velocity', named.midplane_velocity, [3], 'twosphere:badMotion', 0; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap', 0.5};
            [shape, lost, given, r, a, viscosity, width, velocity, angular_velocity, ...
                wall_velocity, midplane_velocity, min_gap] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badWidth', width > 0 & width < Inf, 'width', width, ...
                '0 < width < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap > 0 & min_gap < Inf), 'min_gap', min_gap, '0 < min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'velocity', velocity);
            require_finite('twosphere:badMotion', 'angular_velocity', angular_velocity);
            require_finite('twosphere:badMotion', 'wall_velocity', wall_velocity);
            require_finite('twosphere:badMotion', 'midplane_velocity', midplane_velocity);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badWidth', width ./ a >= 2.0499989999999997 & width ./ a < Inf, ...
                'width/a', width ./ a, '2.05 <= width/a < infinity', 2.0499989999999997);
            [closest, reach, room] = room_in_slit(distance, a, width);
            require('twosphere:badDistance', width - distance > 0 & width - distance < Inf, ...
                'width - |r|', width - distance, '0 < width - |r| < infinity', 0);
            require('twosphere:badMinGap', abs(min_gap_or_0) >= 0 & abs(min_gap_or_0) <= room, ...
                'min_gap', abs(min_gap_or_0), 'min_gap <= width/2 - a', 0);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (closest > a & closest < Inf), 'the distance to the nearer wall', closest, 'a = {} < the distance to the nearer wall: to let the sphere touch a wall, give min_gap', a);
            [wall_normal, wall_allowed, normal, allowed] ...
                = normal_flows(wall_velocity, midplane_velocity, r, distance);
            require('twosphere:badShear', wall_normal >= 0 & wall_normal <= wall_allowed, ...
                '|wall_velocity . d|', wall_normal, '|wall_velocity . d| <= 1e-6 times the largest entry: wall_velocity must lie in the plane of the walls', 0);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, ...
                '|midplane_velocity . d|', normal, '|midplane_velocity . d| <= 1e-6 times the largest entry: midplane_velocity must lie in the plane of the walls', 0);
            [force, torque] = loads_in_slit(r, distance, a, viscosity, width, velocity, ...
                angular_velocity, wall_velocity, midplane_velocity, min_gap_or_0);
            results = settled({force, torque}, given, lost);
            out.force = as_array(results{1}, shape);
            out.torque = as_array(results{2}, shape);
        end

        function out = slit_motion(r, a, viscosity, width, varargin)
            % The motion between two walls, under a force and a torque from outside, down to contact.
            % Fields: velocity, angular_velocity.
            require_call(nargin >= 4, 'slit_motion(r, a, viscosity, width, ''force'', .., ''torque'', .., ''wall_velocity'', .., ''midplane_velocity'', .., ''min_gap'', ..)');
            named = options(varargin, 'force', zeros(1, 3), 'torque', zeros(1, 3), ...
                'wall_velocity', zeros(1, 3), 'midplane_velocity', zeros(1, 3), 'min_gap', []);
            given = { ...
                'r', r, [3], 'twosphere:badDistance', 2; ...
                'a', a, [], 'twosphere:badRadius', 1; ...
                'viscosity', viscosity, [], 'twosphere:badViscosity', 1; ...
                'width', width, [], 'twosphere:badWidth', 7; ...
                'force', named.force, [3], 'twosphere:badMotion', 0; ...
                'torque', named.torque, [3], 'twosphere:badMotion', 0; ...
                'wall_velocity', named.wall_velocity, [3], 'twosphere:badMotion', 0; ...
                'midplane_velocity', named.midplane_velocity, [3], 'twosphere:badMotion', 0; ...
                'min_gap', given_or_zero(named.min_gap), [], 'twosphere:badMinGap', 0.5};
            [shape, lost, given, r, a, viscosity, width, force, torque, wall_velocity, ...
                midplane_velocity, min_gap] = as_points(given);
            require('twosphere:badRadius', a > 0 & a < Inf, 'a', a, '0 < a < infinity', 0);
            require('twosphere:badViscosity', viscosity > 0 & viscosity < Inf, 'viscosity', ...
                viscosity, '0 < viscosity < infinity', 0);
            require('twosphere:badWidth', width > 0 & width < Inf, 'width', width, ...
                '0 < width < infinity', 0);
            require('twosphere:badMinGap', isempty(named.min_gap) | (min_gap >= 0 & min_gap < Inf), 'min_gap', min_gap, '0 <= min_gap < infinity', 0);
            min_gap_or_0 = pick(min_gap < Inf, min_gap, 0);
            require_finite('twosphere:badDistance', 'r', r);
            require_finite('twosphere:badMotion', 'force', force);
            require_finite('twosphere:badMotion', 'torque', torque);
            require_finite('twosphere:badMotion', 'wall_velocity', wall_velocity);
            require_finite('twosphere:badMotion', 'midplane_velocity', midplane_velocity);
            distance = length(r);
            require('twosphere:badDistance', distance > 0 & distance < Inf, '|r|', distance, ...
                '0 < |r| < infinity', 0);
            require('twosphere:badWidth', width ./ a >= 2.0499989999999997 & width ./ a < Inf, ...
                'width/a', width ./ a, '2.05 <= width/a < infinity', 2.0499989999999997);
            [closest, reach, room] = room_in_slit(distance, a, width);
            require('twosphere:badDistance', width - distance > 0 & width - distance < Inf, ...
                'width - |r|', width - distance, '0 < width - |r| < infinity', 0);
            require('twosphere:badMinGap', abs(min_gap_or_0) >= 0 & abs(min_gap_or_0) <= room, ...
                'min_gap', abs(min_gap_or_0), 'min_gap <= width/2 - a', 0);
            require('twosphere:badDistance', ~isempty(named.min_gap) | (reach >= a & reach < Inf), 'the distance to the nearer wall', reach, 'a = {} <= the distance to the nearer wall: to allow overlap, give min_gap', a);
            [wall_normal, wall_allowed, normal, allowed] ...
                = normal_flows(wall_velocity, midplane_velocity, r, distance);
            require('twosphere:badShear', wall_normal >= 0 & wall_normal <= wall_allowed, ...
                '|wall_velocity . d|', wall_normal, '|wall_velocity . d| <= 1e-6 times the largest entry: wall_velocity must lie in the plane of the walls', 0);
            require('twosphere:badShear', normal >= 0 & normal <= allowed, ...
                '|midplane_velocity . d|', normal, '|midplane_velocity . d| <= 1e-6 times the largest entry: midplane_velocity must lie in the plane of the walls', 0);
            [velocity, angular_velocity] = motion_in_slit(r, distance, a, viscosity, width, ...
                force, torque, wall_velocity, midplane_velocity, min_gap_or_0);
            results = settled({velocity, angular_velocity}, given, lost);
            out.velocity = as_array(results{1}, shape);
            out.angular_velocity = as_array(results{2}, shape);
        end
    end
end

function text = shown(value)
    if ischar(value)
        text = ['''', value(:)', ''''];
    elseif isnumeric(value) && ismatrix(value) && numel(value) <= 9
        text = mat2str(value, 15);
        if isfloat(value) && isscalar(value) && str2double(text) ~= value
            text = mat2str(value, 17);
        end
    else
        text = sprintf('a %s of size %s', class(value), mat2str(size(value)));
    end
end

function index = chosen(id, name, value, known)
    % It counts from 0.
    index = [];
    if ischar(value) || (isa(value, 'string') && isscalar(value))
        value = char(value);
        index = find(strcmpi(value, known)) - 1;
    end
    if isempty(index)
        error(id, 'unknown %s %s: choose from %s', name, shown(value), strjoin(known, ', '));
    end
end

function require(id, holds, name, values, valid, low)
    point = find(~holds, 1);
    if ~isempty(point)
        if numel(holds) > 1
            name = sprintf('%s at point %d', name, point);
        end
        valid = strrep(valid, '{}', shown(low(min(point, numel(low)))));
        error(id, '%s = %s is outside the valid range %s', name, shown(values(point, :)), valid);
    end
end

function [entries, own] = flattened(tensor)
    % The entries of nested cells, with the last axis running fastest, and the first entry's axes.
    entries = {tensor};
    own = [];
    nested = iscell(tensor);
    while any(nested)
        own(end + 1) = numel(entries{1}); %#ok<AGROW>
        entries(~nested) = num2cell(entries(~nested));
        entries = [entries{:}];
        nested = cellfun('isclass', entries, 'cell');
    end
end

function out = by_name(values, names, shape)
    if prod(shape) == 1
        out = cell2struct(values(:), names(:), 1);
        return
    end
    for n = 1:numel(names)
        if isscalar(values{n})
            out.(names{n}) = values{n} + zeros(shape);
        else
            out.(names{n}) = reshape(values{n}, shape);
        end
    end
end

function values = pick(condition, chosen_values, others)
    values = others;
    if isscalar(condition)
        if condition
            values = chosen_values;
        end
        return
    end
    values = values + zeros(size(condition));
    if isscalar(chosen_values)
        values(condition) = chosen_values;
    else
        values(condition) = chosen_values(condition);
    end
end

function distance = length(r)
    distance = hypot(hypot(r{1}, r{2}), r{3});
end

function values = basis(t, count, is_chebyshev)
    % A row for each point.
    if is_chebyshev
        values = cell(1, max(count, 2));
        values(1:2) = {ones(size(t)), t};
        twice = 2 * t;
        for n = 3:count
            values{n} = twice .* values{n - 1} - values{n - 2};
        end
        values = [values{:}];
    else
        values = cumprod([ones(numel(t), 1), t .* ones(1, count - 1)], 2);
    end
end

function values = piece_sums(data, piece, x, y)
    % Without degrees, a row belongs to a power of x, and holds the columns for each power of y.
    terms = data.starts(piece) + 1:data.starts(piece + 1);
    if isempty(data.degrees)
        % Smallest first, which rounds best.
        values = basis(x, numel(terms), false);
        values = values(:, end:-1:1) * data.rows(terms(end:-1:1), :);
        across = size(values, 2) / data.columns;
        if across > 1
            along = reshape(basis(y, across, false), [], 1, across);
            values = sum(reshape(values, [], data.columns, across) .* along, 3);
        end
    else
        degrees = data.degrees(:, terms) + 1;
        first = basis(x, max(degrees(1, :)), data.is_chebyshev(piece));
        second = basis(y, max(degrees(2, :)), data.is_chebyshev(piece));
        values = (first(:, degrees(1, :)) .* second(:, degrees(2, :))) * data.rows(terms, :);
    end
end

function values = look_up(data, piece, x, y)
    % A row for each point. Pieces count from 0. Short runs stay in the cache.
    if isscalar(x)
        values = piece_sums(data, piece + 1, x, y);
        return
    end
    piece = piece + zeros(size(x));
    values = zeros(numel(x), data.columns);
    for n = find(accumarray(piece(:) + 1, 1))'
        points = find(piece == n - 1);
        for first = 1:1024:numel(points)
            run = points(first:min(first + 1023, numel(points)));
            values(run, :) = piece_sums(data, n, x(run), y(run));
        end
    end
end

function require_call(holds, usage)
    if ~holds
        error('twosphere:badCall', 'too few arguments: call %s', usage);
    end
end

function named = options(pairs, varargin)
    % The values that are given by name, or else their defaults.
    known = varargin(1:2:end);
    named = cell2struct(varargin(2:2:end), known, 2);
    if mod(numel(pairs), 2) == 1
        error('twosphere:badCall', 'give optional arguments as name and value: choose from %s', ...
              strjoin(known, ', '));
    end
    for n = 1:2:numel(pairs)
        name = known{chosen('twosphere:badCall', 'option', pairs{n}, known) + 1};
        if ~isnumeric(pairs{n + 1}) || any(size(pairs{n + 1}))
            named.(name) = pairs{n + 1};
        end
    end
end

function value = given_or_zero(value)
    if isnumeric(value) && isempty(value)
        value = 0;
    end
end

function rows = as_rows(name, value, own, id)
    % One row for each point, with the last of its own axes running fastest.
    found = size(value);
    if isempty(value)
        rows = zeros(0, prod(own));
    elseif isempty(own) && isvector(value)
        rows = value(:);
    elseif isscalar(own) && ismatrix(value) && found(2) == own
        rows = value;
    elseif isscalar(own) && iscolumn(value) && found(1) == own
        rows = value.';
    elseif isscalar(value) && value == 0
        rows = zeros(1, prod(own));
    elseif numel(own) == 2 && numel(found) <= 3 && all(found(1:2) == own)
        rows = reshape(permute(value, [3, 2, 1]), [], prod(own));
    else
        wanted = {'N x 1', sprintf('N x %d', own), [sprintf('%d x ', own), 'N']};
        error(id, '%s has the size %s: it must be %s', name, mat2str(found), wanted{numel(own) + 1});
    end
end

function [shape, lost, given, varargout] = as_points(given)
    % Each row of given is a name, a value, its own axes, an identifier and a stand-in.
    % A point with a NaN is lost, and is computed with the stand-ins.
    has_vectors = ~all(cellfun('isempty', given(:, 3)));
    blank = false;
    for n = 1:size(given, 1)
        [name, value, own, id] = given{n, 1:4};
        if ~(isnumeric(value) && isreal(value))
            error(id, '%s = %s is not an array of real numbers', name, shown(value));
        end
        value = full(double(value));
        found = size(value);
        if has_vectors
            value = as_rows(name, value, own, id);
            found = [size(value, 1), 1];
        end
        try
            blank = blank | false(found);
        catch
            error('twosphere:badSize', '%s has %s points, but the arguments before it have %s', ...
                  name, mat2str(found), mat2str(size(blank)));
        end
        given{n, 2} = value;
    end
    shape = size(blank);
    varargout = cell(1, size(given, 1));
    lost = blank(:);
    for n = 1:size(given, 1)
        given{n, 2} = reshape(given{n, 2} .* ones(shape), numel(blank), prod(given{n, 3}));
        lost = lost | any(isnan(given{n, 2}), 2);
    end
    for n = 1:size(given, 1)
        [rows, own] = given{n, 2:3};
        if any(lost)
            rows(lost, :) = given{n, 5};
        end
        if isempty(own)
            varargout{n} = rows;
        elseif isscalar(own)
            varargout{n} = num2cell(rows, 1);
        else
            varargout{n} = num2cell(reshape(num2cell(rows, 1), own(2), own(1))', 2)';
        end
    end
end

function require_finite(id, name, tensor)
    rows = [tensor{:}];
    if iscell(rows)
        rows = [rows{:}];
    end
    require(id, all(isfinite(rows), 2), name, rows, 'of finite numbers', 0);
end

function tensor = with_nan(tensor, lost)
    if iscell(tensor)
        tensor = cellfun(@(part) with_nan(part, lost), tensor, 'UniformOutput', false);
    else
        tensor = pick(lost, NaN, tensor);
    end
end

function results = settled(results, given, lost)
    entries = flattened(results);
    if any(lost)
        results = with_nan(results, lost);
    elseif isscalar(lost) && all(isfinite([entries{:}]))
        return
    end
    for n = 1:numel(entries)
        point = find(~isfinite(entries{n}), 1);
        if ~isempty(point) && ~isempty(given{1, 2})
            values = cellfun(@(name, rows) [name, ' = ', shown(rows(point, :))], ...
                             given(:, 1)', given(:, 2)', 'UniformOutput', false);
            error('twosphere:overflow', ...
                  'the result overflows at %s: a double holds magnitudes up to 1.8e308', ...
                  strjoin(values, ', '));
        end
    end
end

function out = as_array(tensor, shape)
    % Vectors as rows, and anything larger with the points on its last axis.
    [entries, own] = flattened(tensor);
    if prod(shape) == 1
        out = [entries{:}];
    else
        out = zeros(prod(shape), numel(entries));
        for n = 1:numel(entries)
            out(:, n) = entries{n};
        end
    end
    if numel(own) > 1
        out = permute(reshape(out, [prod(shape), own(end:-1:1)]), numel(own) + 1:-1:1);
    end
end

function [L, position] = wall_place(gap)
    % ln(1/gap), which is 0 far away, and the position among the spans.
    within = pick(gap < 10, gap, 1.0);
    L = -log(within);

    % The least of one line for each run of spans, and of their end.
    run0 = 4.795790545596741 + 2.0 .* L;
    run1 = 6.219883636442634 + 1.1111111111111112 .* L;
    run2 = 8.93193018186558 + 0.6666666666666666 .* L;
    run3 = 12.159158109119348 + 0.4 .* L;
    run4 = 16.732982545466395 + 0.16666666666666666 .* L;
    least0 = pick(run0 < 23, run0, 23.0);
    least1 = pick(run2 < run1, run2, run1);
    least2 = pick(run4 < run3, run4, run3);
    least3 = pick(least1 < least0, least1, least0);
    least4 = pick(least3 < least2, least3, least2);
    position = pick(gap < 10, 1 + least4, 10 ./ (1 + gap));
end

function out = spans(piece0, x)
    out = look_up(spans_data(), piece0, x, x);
    out = num2cell(out, 1);
end

function fitted = span_polynomials(position)
    % The fitted parts.
    span = max(min(floor(position), 23), 0);
    past_span = position - span;
    in_span = 2 .* past_span - 1;
    fitted = spans(span, pick(span > 0, in_span, position));
end

function [regular, pole] = wall_parts(gap)
    % The scalars without their pole, and the pole of XA, which is 0 far away.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    regular = cell(1, 11);
    [L, position] = wall_place(gap);
    fitted = span_polynomials(position);
    regular{XA + 1} = 0.2 .* L + fitted{XA + 1};
    regular{YA + 1} = 0.5333333333333333 .* L + fitted{YA + 1};
    regular{YB + 1} = fitted{YB + 1} - 0.2 .* L;
    regular{XC + 1} = fitted{XC + 1};
    regular{YC + 1} = 0.4 .* L + fitted{YC + 1};
    regular{XG + 1} = fitted{XG + 1} - 1.2 .* L;
    regular{YG + 1} = 0.7 .* L + fitted{YG + 1};
    regular{YH + 1} = fitted{YH + 1} - 0.1 .* L;
    regular{XM + 1} = fitted{XM + 1} - 1.08 .* L;
    regular{YM + 1} = 0.96 .* L + fitted{YM + 1};
    regular{ZM + 1} = fitted{ZM + 1};
    pole = double(10 - gap > 0) ./ gap;
end

function values = wall_values(gap)
    % The 11 scalars.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    values = cell(1, 11);
    [regular, pole] = wall_parts(gap);
    values{XA + 1} = 1.0 .* pole + regular{XA + 1};
    values{YA + 1} = regular{YA + 1};
    values{YB + 1} = regular{YB + 1};
    values{XC + 1} = regular{XC + 1};
    values{YC + 1} = regular{YC + 1};
    values{XG + 1} = 1.5 .* pole + regular{XG + 1};
    values{YG + 1} = regular{YG + 1};
    values{YH + 1} = regular{YH + 1};
    values{XM + 1} = 0.6 .* pole + regular{XM + 1};
    values{YM + 1} = regular{YM + 1};
    values{ZM + 1} = regular{ZM + 1};
end

function [regular, tilt] = wall_terms(gap)
    % For a gap >= 0: the scalars without their pole, and the table's slope of XA.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    regular = cell(1, 11);
    apart = pick(gap > 0, gap, 1e-30);
    [L, position] = wall_place(apart);
    fitted = span_polynomials(position);
    regular{XA + 1} = 0.2 .* L + fitted{XA + 1};
    regular{YA + 1} = 0.5333333333333333 .* L + fitted{YA + 1};
    regular{YB + 1} = fitted{YB + 1} - 0.2 .* L;
    regular{XC + 1} = fitted{XC + 1};
    regular{YC + 1} = 0.4 .* L + fitted{YC + 1};
    regular{XG + 1} = fitted{XG + 1} - 1.2 .* L;
    regular{YG + 1} = 0.7 .* L + fitted{YG + 1};
    regular{YH + 1} = fitted{YH + 1} - 0.1 .* L;
    regular{XM + 1} = fitted{XM + 1} - 1.08 .* L;
    regular{YM + 1} = 0.96 .* L + fitted{YM + 1};
    regular{ZM + 1} = fitted{ZM + 1};
    tilt = fitted{12};
end

function [residue, span, steepness] = pole_terms(gap, tilt)
    % For a gap >= 0: XA = regular + residue/span, and its slope is -steepness/span^2.
    residue = double(10 - gap > 0);
    span = pick(gap < 10, gap, 1.0);
    weight = pick(gap < 10, gap, 1 ./ (1 + gap));
    steepness = residue + tilt .* weight;
end

function mobility = wall_factors(gap)
    % The mobilities. The pole is inverted in closed form, so `normal` keeps its digits.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    mobility = cell(1, 6);
    [regular, tilt] = wall_terms(gap);
    [residue, span, steepness] = pole_terms(gap, tilt);
    ease = 1 ./ (residue + span .* regular{XA + 1});

    % A sphere that touches a wall can only twist.
    free = double(gap > 0) ./ (regular{YA + 1} .* regular{YC + 1} - regular{YB ...
        + 1} .* regular{YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = ease .* span;
    mobility{M_PARALLEL + 1} = free .* regular{YC + 1};
    mobility{M_COUPLING + 1} = -free .* regular{YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ regular{XC + 1};
    mobility{M_ROLL + 1} = free .* regular{YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = ease .* ease .* steepness;
end

function out = stagnation(x)
    out = look_up(stagnation_data(), 0, x, x);
end

function values = wall_flow(gap)
    % The loads on a held sphere and the motion of a free one, in shear; then stagnation.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    YG = 6;
    YH = 7;
    mobility = cell(1, 6);
    values = cell(1, 5);
    [regular, tilt] = wall_terms(gap);
    h = 1 + gap;
    force = regular{YA + 1} + (regular{YB + 1} - 2 .* regular{YG + 1}) ./ (3 .* h);
    torque = h .* regular{YB + 1} + regular{YC + 1} + 2 .* regular{YH + 1};

    % A sphere that touches a wall can only twist.
    free = double(gap > 0) ./ (regular{YA + 1} .* regular{YC + 1} - regular{YB ...
        + 1} .* regular{YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = 0.0;
    mobility{M_PARALLEL + 1} = free .* regular{YC + 1};
    mobility{M_COUPLING + 1} = -free .* regular{YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ regular{XC + 1};
    mobility{M_ROLL + 1} = free .* regular{YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = 0.0;
    lever = h .* mobility{M_COUPLING + 1};
    stagnation_sums = stagnation(2 ./ h - 1);
    values{1} = force;
    values{2} = torque;
    values{3} = force .* mobility{M_PARALLEL + 1} + torque .* mobility{M_COUPLING + 1} ./ h;
    values{4} = 3 .* force .* lever + torque .* mobility{M_ROLL + 1};
    values{5} = stagnation_sums;
end

function unit = family_units(a, viscosity, side)
    % What makes each family dimensional. side is -1 where d points at the sphere.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    unit = cell(1, 11);
    pi_value = 3.141592653589793;
    unit{XA + 1} = 6 .* a .* pi_value .* viscosity;
    unit{YA + 1} = 6 .* a .* pi_value .* viscosity;
    unit{YB + 1} = 4 .* a .* a .* pi_value .* side .* viscosity;
    unit{XC + 1} = 8 .* a .* a .* a .* pi_value .* viscosity;
    unit{YC + 1} = 8 .* a .* a .* a .* pi_value .* viscosity;
    unit{XG + 1} = 4 .* a .* a .* pi_value .* side .* viscosity;
    unit{YG + 1} = 4 .* a .* a .* pi_value .* side .* viscosity;
    unit{YH + 1} = 8 .* a .* a .* a .* pi_value .* viscosity;
    unit{XM + 1} = 20 .* a .* a .* a .* pi_value .* viscosity ./ 3;
    unit{YM + 1} = 20 .* a .* a .* a .* pi_value .* viscosity ./ 3;
    unit{ZM + 1} = 20 .* a .* a .* a .* pi_value .* viscosity ./ 3;
end

function matrix = assemble(blocks, d)
    % The symmetric matrix of the blocks: forces, then torques, then any stresslets.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    along = cell(1, 3);
    across = cell(1, 3);
    turn = cell(1, 3);
    stretch = cell(1, 5);
    e0 = cell(1, 5);
    e1 = cell(1, 5);
    turned = cell(1, 5);
    order0 = cell(1, 5);
    order1 = cell(1, 5);
    matrix = cell(1, 11);
    for i = 0:2
        for j = 0:2
            along{i + 1}{j + 1} = d{i + 1} .* d{j + 1};
            across{i + 1}{j + 1} = double(i == j) - along{i + 1}{j + 1};
        end
    end
    turn{1}{1} = 0.0;
    turn{1}{2} = d{3};
    turn{1}{3} = -d{2};
    turn{2}{1} = -d{3};
    turn{2}{2} = 0.0;
    turn{2}{3} = d{1};
    turn{3}{1} = d{2};
    turn{3}{2} = -d{1};
    turn{3}{3} = 0.0;

    % Each tensor E of the basis gives E d, whose parts lie along and across d.
    stretch{1}{1} = 0.7071067811865476 .* d{1};
    stretch{1}{2} = -0.7071067811865476 .* d{2};
    stretch{1}{3} = 0.0;
    stretch{2}{1} = -0.408248290463863 .* d{1};
    stretch{2}{2} = -0.408248290463863 .* d{2};
    stretch{2}{3} = 0.816496580927726 .* d{3};
    stretch{3}{1} = 0.7071067811865476 .* d{2};
    stretch{3}{2} = 0.7071067811865476 .* d{1};
    stretch{3}{3} = 0.0;
    stretch{4}{1} = 0.7071067811865476 .* d{3};
    stretch{4}{2} = 0.0;
    stretch{4}{3} = 0.7071067811865476 .* d{1};
    stretch{5}{1} = 0.0;
    stretch{5}{2} = 0.7071067811865476 .* d{3};
    stretch{5}{3} = 0.7071067811865476 .* d{2};
    for p = 0:4
        e0{p + 1} = d{1} .* stretch{p + 1}{1} + d{2} .* stretch{p + 1}{2} + d{3} .* stretch{p ...
            + 1}{3};
    end
    for p = 0:4
        for i = 0:2
            e1{p + 1}{i + 1} = stretch{p + 1}{i + 1} - d{i + 1} .* e0{p + 1};
        end
    end
    for p = 0:4
        turned{p + 1}{1} = d{2} .* stretch{p + 1}{3} - d{3} .* stretch{p + 1}{2};
        turned{p + 1}{2} = d{3} .* stretch{p + 1}{1} - d{1} .* stretch{p + 1}{3};
        turned{p + 1}{3} = d{1} .* stretch{p + 1}{2} - d{2} .* stretch{p + 1}{1};
    end

    % The projectors onto the azimuthal orders 0 and 1.
    for p = 0:4
        for q = 0:4
            order0{p + 1}{q + 1} = 3 .* e0{p + 1} .* e0{q + 1} ./ 2;
            order1{p + 1}{q + 1} = 2 .* (e1{p + 1}{1} .* e1{q + 1}{1} + e1{p + 1}{2} .* e1{q ...
                + 1}{2} + e1{p + 1}{3} .* e1{q + 1}{3});
        end
    end
    for i = 0:2
        for j = 0:2
            matrix{i + 1}{j + 1} = across{i + 1}{j + 1} .* blocks{YA + 1} + along{i + 1}{j ...
                + 1} .* blocks{XA + 1};
            matrix{j + 1}{i + 1} = matrix{i + 1}{j + 1};
            matrix{3 + i + 1}{j + 1} = blocks{YB + 1} .* turn{i + 1}{j + 1};
            matrix{j + 1}{3 + i + 1} = matrix{3 + i + 1}{j + 1};
            matrix{3 + i + 1}{3 + j + 1} = across{i + 1}{j + 1} .* blocks{YC + 1} + along{i ...
                + 1}{j + 1} .* blocks{XC + 1};
            matrix{3 + j + 1}{3 + i + 1} = matrix{3 + i + 1}{3 + j + 1};
        end
    end
    for p = 0:4
        for i = 0:2
            matrix{6 + p + 1}{i + 1} = blocks{XG + 1} .* d{i + 1} .* e0{p + 1} ...
                + 2 .* blocks{YG + 1} .* e1{p + 1}{i + 1};
            matrix{i + 1}{6 + p + 1} = matrix{6 + p + 1}{i + 1};
            matrix{6 + p + 1}{3 + i + 1} = 2 .* blocks{YH + 1} .* turned{p + 1}{i + 1};
            matrix{3 + i + 1}{6 + p + 1} = matrix{6 + p + 1}{3 + i + 1};
        end
    end
    for p = 0:4
        for q = 0:4
            matrix{6 + p + 1}{6 + q + 1} = (double(p == q) - order0{p + 1}{q + 1} - order1{p ...
                + 1}{q + 1}) .* blocks{ZM + 1} + blocks{XM + 1} .* order0{p + 1}{q + 1} ...
                + blocks{YM + 1} .* order1{p + 1}{q + 1};
            matrix{6 + q + 1}{6 + p + 1} = matrix{6 + p + 1}{6 + q + 1};
        end
    end
end

function matrix = wall_matrix(r, distance, a, viscosity)
    % The dimensional 11 x 11 matrix.
    d = cell(1, 3);
    blocks = cell(1, 11);
    gap = (distance - a) ./ a;
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    values = wall_values(gap);
    unit = family_units(a, viscosity, 1.0);
    for n = 0:10
        blocks{n + 1} = unit{n + 1} .* values{n + 1};
    end
    matrix = assemble(blocks, d);
end

function largest = largest_of(v)
    % The largest magnitude of three.
    sizes = cell(1, 3);
    sizes{1} = abs(v{1});
    sizes{2} = abs(v{2});
    sizes{3} = abs(v{3});
    of_two = pick(sizes{1} < sizes{2}, sizes{2}, sizes{1});
    largest = pick(of_two < sizes{3}, sizes{3}, of_two);
end

function [normal, allowed] = normal_part(shear, r, distance)
    % The size of the shear's part along r, and what is allowed for it.
    d = cell(1, 3);
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    normal = abs(d{1} .* shear{1} + d{2} .* shear{2} + d{3} .* shear{3});
    largest = largest_of(shear);
    allowed = 1e-6 .* largest;
end

function [force, torque, stresslet] = apply_blocks(blocks, d, u, w, strain)
    % The blocks times the velocities u, the rotations w and the strain.
    %
    % The digit in a name is the azimuthal order about d. The orders do not mix.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    XM = 8;
    YM = 9;
    ZM = 10;
    stretch = cell(1, 3);
    u1 = cell(1, 3);
    w1 = cell(1, 3);
    e1 = cell(1, 3);
    axial = cell(1, 3);
    e2 = cell(1, 3);
    f1 = cell(1, 3);
    t1 = cell(1, 3);
    s1 = cell(1, 3);
    force = cell(1, 3);
    torque = cell(1, 3);
    stresslet = cell(1, 3);
    u0 = d{1} .* u{1} + d{2} .* u{2} + d{3} .* u{3};
    w0 = d{1} .* w{1} + d{2} .* w{2} + d{3} .* w{3};
    for i = 0:2
        stretch{i + 1} = d{1} .* strain{i + 1}{1} + d{2} .* strain{i + 1}{2} ...
            + d{3} .* strain{i + 1}{3};
    end
    e0 = d{1} .* stretch{1} + d{2} .* stretch{2} + d{3} .* stretch{3};
    for i = 0:2
        u1{i + 1} = u{i + 1} - u0 .* d{i + 1};
    end
    w1{1} = d{3} .* w{2} - d{2} .* w{3};
    w1{2} = d{1} .* w{3} - d{3} .* w{1};
    w1{3} = d{2} .* w{1} - d{1} .* w{2};
    for i = 0:2
        e1{i + 1} = stretch{i + 1} - e0 .* d{i + 1};
    end
    for i = 0:2
        for j = 0:2
            axial{i + 1}{j + 1} = d{i + 1} .* d{j + 1} - double(i == j) ./ 3;
            e2{i + 1}{j + 1} = strain{i + 1}{j + 1} - 3 .* e0 .* axial{i + 1}{j + 1} ./ 2 ...
                - d{i + 1} .* e1{j + 1} - d{j + 1} .* e1{i + 1};
        end
    end

    % The loads of each order. The strain is the same at every sphere.
    f0 = e0 .* blocks{XG + 1} + u0 .* blocks{XA + 1};
    t0 = w0 .* blocks{XC + 1};
    s0 = 3 .* e0 .* blocks{XM + 1} ./ 2 + u0 .* blocks{XG + 1};
    for i = 0:2
        f1{i + 1} = blocks{YA + 1} .* u1{i + 1} - blocks{YB + 1} .* w1{i + 1} ...
            + 2 .* blocks{YG + 1} .* e1{i + 1};
        t1{i + 1} = blocks{YC + 1} .* w1{i + 1} - blocks{YB + 1} .* u1{i + 1} ...
            + 2 .* blocks{YH + 1} .* e1{i + 1};
        s1{i + 1} = blocks{YG + 1} .* u1{i + 1} + blocks{YH + 1} .* w1{i + 1} + blocks{YM ...
            + 1} .* e1{i + 1};
    end

    % Back to vectors and tensors.
    for i = 0:2
        force{i + 1} = f0 .* d{i + 1} + f1{i + 1};
    end
    torque{1} = t0 .* d{1} + d{2} .* t1{3} - d{3} .* t1{2};
    torque{2} = t0 .* d{2} - d{1} .* t1{3} + d{3} .* t1{1};
    torque{3} = t0 .* d{3} + d{1} .* t1{2} - d{2} .* t1{1};
    for i = 0:2
        for j = 0:2
            stresslet{i + 1}{j + 1} = s0 .* axial{i + 1}{j + 1} + blocks{ZM + 1} .* e2{i ...
                + 1}{j + 1} + d{i + 1} .* s1{j + 1} + d{j + 1} .* s1{i + 1};
        end
    end
end

function [force, torque, stresslet] = wall_loads(r, distance, a, viscosity, velocity, ...
    angular_velocity, shear, min_gap_or_0)
    % The loads. The pole acts only on the sphere's own speed towards the wall.
    d = cell(1, 3);
    blocks = cell(1, 11);
    rate = cell(1, 3);
    spin = cell(1, 3);
    strain = cell(1, 3);
    u = cell(1, 3);
    w = cell(1, 3);
    force = cell(1, 3);
    stresslet = cell(1, 3);
    actual = distance - a;
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    gap = pick(actual < min_gap_or_0, min_gap_or_0, actual);
    [regular, pole] = wall_parts(gap ./ a);
    unit = family_units(a, viscosity, 1.0);
    for n = 0:10
        blocks{n + 1} = regular{n + 1} .* unit{n + 1};
    end

    % The flow at the centre, and its rates of rotation and of strain.
    normal = d{1} .* shear{1} + d{2} .* shear{2} + d{3} .* shear{3};
    for i = 0:2
        rate{i + 1} = shear{i + 1} - normal .* d{i + 1};
    end
    spin{1} = (d{3} .* rate{2} - d{2} .* rate{3}) ./ 2;
    spin{2} = (d{1} .* rate{3} - d{3} .* rate{1}) ./ 2;
    spin{3} = (d{2} .* rate{1} - d{1} .* rate{2}) ./ 2;
    for i = 0:2
        for j = 0:2
            strain{i + 1}{j + 1} = -(d{i + 1} .* rate{j + 1} + d{j + 1} .* rate{i + 1}) ./ 2;
        end
    end
    height = a + gap;
    for i = 0:2
        u{i + 1} = height .* rate{i + 1} - velocity{i + 1};
        w{i + 1} = spin{i + 1} - angular_velocity{i + 1};
    end
    pi_value = 3.141592653589793;
    squeeze = -6 .* a .* pi_value .* pole .* viscosity .* (d{1} .* velocity{1} ...
        + d{2} .* velocity{2} + d{3} .* velocity{3});
    [regular_force, torque, regular_stresslet] = apply_blocks(blocks, d, u, w, strain);
    for i = 0:2
        force{i + 1} = squeeze .* d{i + 1} + regular_force{i + 1};
    end
    for i = 0:2
        for j = 0:2
            stresslet{i + 1}{j + 1} = a .* squeeze .* (d{i + 1} .* d{j + 1} ...
                - double(i == j) ./ 3) + regular_stresslet{i + 1}{j + 1};
        end
    end
end

function nearest = wall_touches(a)
    % The least distance that is still contact.
    nearest = a - 4 .* a .* eps;
end

function inverse = invert(matrix)
    % The inverse of one block.
    inverse = 1 ./ matrix;
end

function [y_a, y_b, y_c, y_g, y_h, y_m] = invert_transverse(blocks)
    % The Y families of the partial inverse. Translation is eliminated first.
    YA = 1;
    YB = 2;
    YC = 4;
    YG = 6;
    YH = 7;
    YM = 9;
    slip = invert(blocks{YA + 1});
    coupled = slip .* blocks{YB + 1};
    rolling = blocks{YC + 1} - coupled .* blocks{YB + 1};
    y_c = invert(rolling);
    y_b = -coupled .* y_c;
    y_a = slip - coupled .* y_b;
    y_g = y_a .* blocks{YG + 1} - y_b .* blocks{YH + 1};
    y_h = y_c .* blocks{YH + 1} - y_b .* blocks{YG + 1};
    y_m = 2 .* (y_g .* blocks{YG + 1} + y_h .* blocks{YH + 1}) - blocks{YM + 1};
end

function inverse = invert_2x2(matrix)
    % The inverse of one block.
    inverse = cell(1, 2);
    scale = 1 ./ (matrix{1}{1} .* matrix{2}{2} - matrix{1}{2} .* matrix{2}{1});
    inverse{1}{1} = scale .* matrix{2}{2};
    inverse{1}{2} = -scale .* matrix{1}{2};
    inverse{2}{1} = -scale .* matrix{2}{1};
    inverse{2}{2} = scale .* matrix{1}{1};
end

function partial = wall_mobility(gap)
    % The partial inverse for a = viscosity = 1, and any gap >= 0.
    %
    % XM is left out: it would cancel near contact, and a shear along the wall never meets it.
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    XG = 5;
    YG = 6;
    YH = 7;
    YM = 9;
    ZM = 10;
    blocks = cell(1, 11);
    of_u = cell(1, 2);
    of_w = cell(1, 2);
    of_e = cell(1, 2);
    on_u = cell(1, 2);
    on_w = cell(1, 2);
    on_e = cell(1, 2);
    compliance = cell(1, 2);
    hold_u = cell(1, 2);
    hold_w = cell(1, 2);
    hold_e = cell(1, 2);
    partial = cell(1, 11);
    apart = pick(gap > 0, gap, 1e-30);
    touching = 1 - double(gap > 0);
    values = wall_values(apart);
    unit = family_units(1.0, 1.0, 1.0);
    for n = 0:10
        blocks{n + 1} = unit{n + 1} .* values{n + 1};
    end
    x_a = invert(blocks{XA + 1});
    x_c = invert(blocks{XC + 1});
    [y_a, y_b, y_c, y_g, y_h, y_m] = invert_transverse(blocks);

    % Touching surfaces neither slip nor tilt. These give both, from u, w and e.
    of_u{1} = 1.0;
    of_u{2} = 0.0;
    of_w{1} = 1.0;
    of_w{2} = -1.0;
    of_e{1} = 1.0;
    of_e{2} = 1.0;

    % The response to the two reactions that hold them, and their stiffness.
    for s = 0:1
        on_u{s + 1} = y_a .* of_u{s + 1} - y_b .* of_w{s + 1};
        on_w{s + 1} = y_c .* of_w{s + 1} - y_b .* of_u{s + 1};
        on_e{s + 1} = of_e{s + 1} ./ 2 - y_g .* of_u{s + 1} - y_h .* of_w{s + 1};
    end
    for s = 0:1
        for t = 0:1
            compliance{s + 1}{t + 1} = of_u{s + 1} .* on_u{t + 1} + of_w{s + 1} .* on_w{t + 1};
        end
    end
    stiffness = invert_2x2(compliance);
    for s = 0:1
        hold_u{s + 1} = touching .* (on_u{1} .* stiffness{s + 1}{1} + on_u{2} .* stiffness{s ...
            + 1}{2});
        hold_w{s + 1} = touching .* (on_w{1} .* stiffness{s + 1}{1} + on_w{2} .* stiffness{s ...
            + 1}{2});
        hold_e{s + 1} = touching .* (on_e{1} .* stiffness{s + 1}{1} + on_e{2} .* stiffness{s ...
            + 1}{2});
    end
    for n = 0:10
        partial{n + 1} = 0.0;
    end
    partial{XA + 1} = x_a .* (1 - touching);
    partial{XC + 1} = x_c;
    partial{XG + 1} = x_a .* blocks{XG + 1};
    partial{ZM + 1} = -blocks{ZM + 1};
    partial{YA + 1} = y_a - (hold_u{1} .* on_u{1} + hold_u{2} .* on_u{2});
    partial{YB + 1} = y_b + hold_u{1} .* on_w{1} + hold_u{2} .* on_w{2};
    partial{YC + 1} = y_c - (hold_w{1} .* on_w{1} + hold_w{2} .* on_w{2});
    partial{YG + 1} = y_g + hold_u{1} .* on_e{1} + hold_u{2} .* on_e{2};
    partial{YH + 1} = y_h + hold_w{1} .* on_e{1} + hold_w{2} .* on_e{2};
    partial{YM + 1} = y_m - 2 .* (hold_e{1} .* on_e{1} + hold_e{2} .* on_e{2});
end

function [velocity, angular_velocity, stresslet] = wall_motion(r, distance, a, viscosity, ...
    force, torque, shear, min_gap_or_0)
    % The motion under applied loads. A gap below min_gap is taken as min_gap.
    d = cell(1, 3);
    rate = cell(1, 3);
    spin = cell(1, 3);
    strain = cell(1, 3);
    push = cell(1, 3);
    twist = cell(1, 3);
    straining = cell(1, 3);
    velocity = cell(1, 3);
    angular_velocity = cell(1, 3);
    stresslet = cell(1, 3);

    % Within a few roundings of contact, the surfaces touch.
    actual = distance - a;
    clear_value = pick(actual > 4 .* a .* eps, actual, 0.0);
    gap = pick(clear_value < min_gap_or_0, min_gap_or_0, clear_value);
    for i = 0:2
        d{i + 1} = r{i + 1} ./ distance;
    end
    partial = wall_mobility(gap ./ a);

    % The flow at the centre, and its rates of rotation and of strain.
    normal = d{1} .* shear{1} + d{2} .* shear{2} + d{3} .* shear{3};
    for i = 0:2
        rate{i + 1} = shear{i + 1} - normal .* d{i + 1};
    end
    spin{1} = (d{3} .* rate{2} - d{2} .* rate{3}) ./ 2;
    spin{2} = (d{1} .* rate{3} - d{3} .* rate{1}) ./ 2;
    spin{3} = (d{2} .* rate{1} - d{1} .* rate{2}) ./ 2;
    for i = 0:2
        for j = 0:2
            strain{i + 1}{j + 1} = -(d{i + 1} .* rate{j + 1} + d{j + 1} .* rate{i + 1}) ./ 2;
        end
    end
    height = a + gap;

    % Scaled to speeds, which keeps powers of the radius out of the algebra.
    drag = a .* viscosity;
    for i = 0:2
        push{i + 1} = force{i + 1} ./ drag;
        twist{i + 1} = torque{i + 1} ./ (a .* drag);
    end
    for i = 0:2
        for j = 0:2
            straining{i + 1}{j + 1} = a .* strain{i + 1}{j + 1};
        end
    end
    [drift, turning, stress] = apply_blocks(partial, d, push, twist, straining);
    for i = 0:2
        velocity{i + 1} = height .* rate{i + 1} + drift{i + 1};
        angular_velocity{i + 1} = spin{i + 1} + turning{i + 1} ./ a;
    end
    for i = 0:2
        for j = 0:2
            stresslet{i + 1}{j + 1} = -a .* drag .* stress{i + 1}{j + 1};
        end
    end
end

function both = sum_of_gaps(gap1_or_minus_1, gap2_or_minus_1)
    % Each counts up to 1, and so does an infinite one.
    part1 = pick(pick(gap1_or_minus_1 < 0, 1.0, gap1_or_minus_1) < 1, ...
        pick(gap1_or_minus_1 < 0, 1.0, gap1_or_minus_1), 1.0);
    part2 = pick(pick(gap2_or_minus_1 < 0, 1.0, gap2_or_minus_1) < 1, ...
        pick(gap2_or_minus_1 < 0, 1.0, gap2_or_minus_1), 1.0);
    both = part1 + part2;
end

function [near, far, has_far, side] = slit_sides(gap1, gap2)
    % The smaller and the larger gap; 0 if only that is infinite; and -1 if it is gap1.
    %
    % An infinite gap comes as -1.
    largest = pick(gap1 < gap2, gap2, gap1);
    remote = pick(largest < 1e30, 1e30, largest);
    finite1 = pick(gap1 < 0, remote, gap1);
    finite2 = pick(gap2 < 0, remote, gap2);
    infinite1 = double(-gap1 > 0);
    infinite2 = double(-gap2 > 0);
    lopsided = infinite1 - infinite2;
    order = pick(lopsided .* lopsided > 0, lopsided, finite1 - finite2);
    near = pick(order > 0, finite2, finite1);
    far = pick(order > 0, finite1, finite2);
    has_far = 1 - lopsided .* lopsided;
    side = 1 - 2 .* double(order > 0);
end

function out = slit_patches(piece0, piece1, x, y)
    out = look_up(slit_patches_data(), piece0 * 4 + piece1, x, y);
    out = num2cell(out, 1);
end

function values = slit_values(gap1_or_minus_1, gap2_or_minus_1)
    % The nine scalars.
    S_XA = 0;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    S_COUETTE_FORCE = 5;
    S_COUETTE_TORQUE = 6;
    S_POISEUILLE_FORCE = 7;
    S_POISEUILLE_TORQUE = 8;
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    sums = cell(1, 9);
    values = cell(1, 9);
    [near, far, has_far, side] = slit_sides(gap1_or_minus_1, gap2_or_minus_1);
    poles = double(10 - near > 0) ./ near + double(10 - far > 0) ./ far;

    % The slow steps come first and together, so that the processor can overlap them.
    most_share = 1 ./ (1.575 + near);
    most_root = sqrt(most_share .* near);
    most = 1.575 .* most_share ./ (1 + most_root);
    middle = far ./ 2 + near ./ 2;
    mean_share = 1 ./ (1.575 + middle);
    mean_root = sqrt(mean_share .* middle);
    mean = 1.575 .* mean_share ./ (1 + mean_root);
    limit = pick(most < 0.875, most, 0.875);
    second = has_far .* mean ./ limit;
    [L1, place1] = wall_place(near);
    [L2, place2] = wall_place(far);
    down = 8 .* most_root;
    across = max(min(floor(down), 7), 0);
    past_across = down - across;
    in_across = 2 .* past_across - 1;
    over = 4 .* second;
    along = max(min(floor(over), 3), 0);
    past_along = over - along;
    in_along = 2 .* past_along - 1;
    tabled = slit_patches(across, along, in_across, in_along);
    fitted1 = span_polynomials(place1);
    fitted2 = span_polynomials(place2);
    by_mean = 1e-7 .* has_far .* mean;
    by_second = 1e-7 .* second;
    sums{S_XA + 1} = 0.2 .* L1 - 1 + 0.2 .* L2 + by_mean .* tabled{1} + fitted1{XA + 1} ...
        + fitted2{XA + 1};
    sums{S_YA + 1} = 0.5333333333333333 .* L1 - 1 + 0.5333333333333333 .* L2 ...
        + by_mean .* tabled{2} + fitted1{YA + 1} + fitted2{YA + 1};
    sums{S_YB + 1} = by_mean .* tabled{3} - 0.2 .* L1 - (fitted2{YB + 1} - 0.2 .* L2) ...
        + fitted1{YB + 1};
    sums{S_XC + 1} = by_mean .* tabled{4} - 1 + fitted1{XC + 1} + fitted2{XC + 1};
    sums{S_YC + 1} = 0.4 .* L1 - 1 + 0.4 .* L2 + by_mean .* tabled{5} + fitted1{YC + 1} ...
        + fitted2{YC + 1};
    sums{S_COUETTE_FORCE + 1} = 0.5333333333333333 .* L2 - 1 + by_second .* tabled{6} ...
        + fitted2{YA + 1};
    sums{S_COUETTE_TORQUE + 1} = by_mean .* tabled{7} - (fitted2{YB + 1} - 0.2 .* L2) ./ 2;
    sums{S_POISEUILLE_FORCE + 1} = by_second .* tabled{8};
    sums{S_POISEUILLE_TORQUE + 1} = by_mean .* tabled{9};

    % If wall 2 is the nearer, its flow is a uniform one less that of the other wall.
    values{S_XA + 1} = poles + sums{S_XA + 1};
    values{S_YA + 1} = sums{S_YA + 1};
    values{S_YB + 1} = side .* sums{S_YB + 1};
    values{S_XC + 1} = sums{S_XC + 1};
    values{S_YC + 1} = sums{S_YC + 1};
    values{S_COUETTE_FORCE + 1} = pick(side > 0, sums{S_COUETTE_FORCE + 1}, sums{S_YA + 1} ...
        - sums{S_COUETTE_FORCE + 1});
    values{S_COUETTE_TORQUE + 1} = sums{S_COUETTE_TORQUE + 1} - (1 - side) .* sums{S_YB + 1} ./ 4;
    values{S_POISEUILLE_FORCE + 1} = sums{S_POISEUILLE_FORCE + 1};
    values{S_POISEUILLE_TORQUE + 1} = side .* sums{S_POISEUILLE_TORQUE + 1};
end

function [sums, normal, slope] = slit_terms(near, far, has_far)
    % The scalars with the nearer wall as wall 1, but for XA; and 1/XA with its slope.
    S_XA = 0;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    S_COUETTE_FORCE = 5;
    S_COUETTE_TORQUE = 6;
    S_POISEUILLE_FORCE = 7;
    S_POISEUILLE_TORQUE = 8;
    XA = 0;
    YA = 1;
    YB = 2;
    XC = 3;
    YC = 4;
    sums = cell(1, 9);
    apart = pick(near > 0, near, 1e-30);

    % The slow steps come first and together, so that the processor can overlap them.
    most_share = 1 ./ (1.575 + apart);
    most_root = sqrt(apart .* most_share);
    most = 1.575 .* most_share ./ (1 + most_root);
    middle = apart ./ 2 + far ./ 2;
    mean_share = 1 ./ (1.575 + middle);
    mean_root = sqrt(mean_share .* middle);
    mean = 1.575 .* mean_share ./ (1 + mean_root);
    limit = pick(most < 0.875, most, 0.875);
    second = has_far .* mean ./ limit;
    [L1, place1] = wall_place(apart);
    [L2, place2] = wall_place(far);
    down = 8 .* most_root;
    across = max(min(floor(down), 7), 0);
    past_across = down - across;
    in_across = 2 .* past_across - 1;
    over = 4 .* second;
    along = max(min(floor(over), 3), 0);
    past_along = over - along;
    in_along = 2 .* past_along - 1;
    tabled = slit_patches(across, along, in_across, in_along);
    fitted1 = span_polynomials(place1);
    fitted2 = span_polynomials(place2);
    by_mean = 1e-7 .* has_far .* mean;
    by_second = 1e-7 .* second;
    sums{S_XA + 1} = 0.2 .* L1 - 1 + 0.2 .* L2 + by_mean .* tabled{1} + fitted1{XA + 1} ...
        + fitted2{XA + 1};
    sums{S_YA + 1} = 0.5333333333333333 .* L1 - 1 + 0.5333333333333333 .* L2 ...
        + by_mean .* tabled{2} + fitted1{YA + 1} + fitted2{YA + 1};
    sums{S_YB + 1} = by_mean .* tabled{3} - 0.2 .* L1 - (fitted2{YB + 1} - 0.2 .* L2) ...
        + fitted1{YB + 1};
    sums{S_XC + 1} = by_mean .* tabled{4} - 1 + fitted1{XC + 1} + fitted2{XC + 1};
    sums{S_YC + 1} = 0.4 .* L1 - 1 + 0.4 .* L2 + by_mean .* tabled{5} + fitted1{YC + 1} ...
        + fitted2{YC + 1};
    sums{S_COUETTE_FORCE + 1} = 0.5333333333333333 .* L2 - 1 + by_second .* tabled{6} ...
        + fitted2{YA + 1};
    sums{S_COUETTE_TORQUE + 1} = by_mean .* tabled{7} - (fitted2{YB + 1} - 0.2 .* L2) ./ 2;
    sums{S_POISEUILLE_FORCE + 1} = by_second .* tabled{8};
    sums{S_POISEUILLE_TORQUE + 1} = by_mean .* tabled{9};

    % The poles are inverted in closed form.
    [residue1, span1, steep1] = pole_terms(near, fitted1{12});
    [residue2, span2, steep2] = pole_terms(far, fitted2{12});
    ease = 1 ./ (residue1 .* span2 + residue2 .* span1 + span1 .* span2 .* sums{S_XA + 1});
    weight = pick(residue1 > 0, span1 .* (1 + span1), 1 + 1 ./ pick(near < 1, 1.0, near));
    steep = span2 .* span2 .* (steep1 - by_mean .* weight .* tabled{10}) - span1 .* span1 .* steep2;
    normal = ease .* span1 .* span2;
    slope = ease .* ease .* steep;
end

function mobility = slit_factors(gap1_or_minus_1, gap2_or_minus_1)
    % The mobilities.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    mobility = cell(1, 6);
    [near, far, has_far, side] = slit_sides(gap1_or_minus_1, gap2_or_minus_1);
    [sums, normal, slope] = slit_terms(near, far, has_far);

    % A sphere that touches a wall can only twist.
    free = double(near > 0) ./ (sums{S_YA + 1} .* sums{S_YC + 1} - side .* side .* sums{S_YB ...
        + 1} .* sums{S_YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = normal;
    mobility{M_PARALLEL + 1} = free .* sums{S_YC + 1};
    mobility{M_COUPLING + 1} = -free .* side .* sums{S_YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ sums{S_XC + 1};
    mobility{M_ROLL + 1} = free .* sums{S_YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = side .* slope;
end

function [closest, reach, room] = room_in_slit(distance, a, width)
    % The distance to the nearer wall, the same with room for rounding, and the largest gap there.
    other = width - distance;
    closest = pick(distance < other, distance, other);
    reach = pick(4 .* a .* eps + distance < other + 4 .* width .* eps, 4 .* a .* eps ...
        + distance, other + 4 .* width .* eps);
    room = width ./ 2 - a;
end

function [wall_normal, wall_allowed, normal, allowed] ...
    = normal_flows(wall_velocity, midplane_velocity, r, distance)
    % That part and its allowance, for each of the two.
    [wall_normal, wall_allowed] = normal_part(wall_velocity, r, distance);
    [normal, allowed] = normal_part(midplane_velocity, r, distance);
end

function [sums, normal, near, d, carried, push, turn] ...
    = slit_place(r, distance, a, width, wall_velocity, midplane_velocity, gap1, gap2, min_gap)
    % In the frame of the nearer wall, at which d points and which moves at `carried`.
    %
    % `push` and `turn` are the flow's loads on a sphere at rest in it, over 6 pi mu a and 8 pi mu a^2.
    S_COUETTE_FORCE = 5;
    S_COUETTE_TORQUE = 6;
    S_POISEUILLE_FORCE = 7;
    S_POISEUILLE_TORQUE = 8;
    d = cell(1, 3);
    moving = cell(1, 3);
    driven = cell(1, 3);
    carried = cell(1, 3);
    passing = cell(1, 3);
    push = cell(1, 3);
    lever = cell(1, 3);
    turn = cell(1, 3);
    actual = pick(gap1 < gap2, gap1, gap2);
    gap = pick(actual < min_gap, min_gap, actual);
    near = gap ./ a;
    far = (width - 2 .* a - gap) ./ a;
    [sums, normal, slope] = slit_terms(near, far, 1.0);
    swapped = double(gap1 - gap2 > 0);
    for i = 0:2
        d{i + 1} = (1 - 2 .* swapped) .* r{i + 1} ./ distance;
    end
    for i = 0:2
        moving{i + 1} = wall_velocity{i + 1} - (d{1} .* wall_velocity{1} ...
            + d{2} .* wall_velocity{2} + d{3} .* wall_velocity{3}) .* d{i + 1};
        driven{i + 1} = midplane_velocity{i + 1} - (d{1} .* midplane_velocity{1} ...
            + d{2} .* midplane_velocity{2} + d{3} .* midplane_velocity{3}) .* d{i + 1};
        carried{i + 1} = swapped .* moving{i + 1};
        passing{i + 1} = (1 - 2 .* swapped) .* moving{i + 1};
        push{i + 1} = driven{i + 1} .* sums{S_POISEUILLE_FORCE + 1} + passing{i ...
            + 1} .* sums{S_COUETTE_FORCE + 1};
        lever{i + 1} = driven{i + 1} .* sums{S_POISEUILLE_TORQUE + 1} + passing{i ...
            + 1} .* sums{S_COUETTE_TORQUE + 1};
    end
    turn{1} = d{3} .* lever{2} - d{2} .* lever{3};
    turn{2} = d{1} .* lever{3} - d{3} .* lever{1};
    turn{3} = d{2} .* lever{1} - d{1} .* lever{2};
end

function [force, torque] = loads_in_slit(r, distance, a, viscosity, width, velocity, ...
    angular_velocity, wall_velocity, midplane_velocity, min_gap_or_0)
    % The force and the torque.
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    w = cell(1, 3);
    u = cell(1, 3);
    pulled = cell(1, 3);
    twisted = cell(1, 3);
    force = cell(1, 3);
    torque = cell(1, 3);
    other = width - distance;
    [sums, normal, near, d, carried, push, turn] = slit_place(r, distance, a, width, ...
        wall_velocity, midplane_velocity, distance - a, other - a, min_gap_or_0);
    for i = 0:2
        w{i + 1} = a .* angular_velocity{i + 1};
    end
    u0 = d{1} .* velocity{1} + d{2} .* velocity{2} + d{3} .* velocity{3};
    w0 = d{1} .* w{1} + d{2} .* w{2} + d{3} .* w{3};
    for i = 0:2
        u{i + 1} = velocity{i + 1} - u0 .* d{i + 1} - carried{i + 1};
    end
    pulled{1} = push{1} - 2 .* (d{2} .* w{3} - d{3} .* w{2}) .* sums{S_YB + 1} ./ 3 ...
        - sums{S_YA + 1} .* u{1} - u0 .* d{1} ./ normal;
    pulled{2} = push{2} - 2 .* (d{3} .* w{1} - d{1} .* w{3}) .* sums{S_YB + 1} ./ 3 ...
        - sums{S_YA + 1} .* u{2} - u0 .* d{2} ./ normal;
    pulled{3} = push{3} - 2 .* (d{1} .* w{2} - d{2} .* w{1}) .* sums{S_YB + 1} ./ 3 ...
        - sums{S_YA + 1} .* u{3} - u0 .* d{3} ./ normal;
    twisted{1} = turn{1} - w0 .* (sums{S_XC + 1} - sums{S_YC + 1}) .* d{1} ...
        - (d{3} .* u{2} - d{2} .* u{3}) .* sums{S_YB + 1} ./ 2 - sums{S_YC + 1} .* w{1};
    twisted{2} = turn{2} - w0 .* (sums{S_XC + 1} - sums{S_YC + 1}) .* d{2} ...
        - (d{1} .* u{3} - d{3} .* u{1}) .* sums{S_YB + 1} ./ 2 - sums{S_YC + 1} .* w{2};
    twisted{3} = turn{3} - w0 .* (sums{S_XC + 1} - sums{S_YC + 1}) .* d{3} ...
        - (d{2} .* u{1} - d{1} .* u{2}) .* sums{S_YB + 1} ./ 2 - sums{S_YC + 1} .* w{3};
    pi_value = 3.141592653589793;
    drag = a .* pi_value .* viscosity;
    for i = 0:2
        force{i + 1} = 6 .* drag .* pulled{i + 1};
        torque{i + 1} = 8 .* a .* drag .* twisted{i + 1};
    end
end

function [velocity, angular_velocity] = motion_in_slit(r, distance, a, viscosity, width, force, ...
    torque, wall_velocity, midplane_velocity, min_gap_or_0)
    % The velocity and the spin. Within a few roundings of a wall, the sphere touches it.
    M_NORMAL = 0;
    M_PARALLEL = 1;
    M_COUPLING = 2;
    M_TWIST = 3;
    M_ROLL = 4;
    M_NORMAL_SLOPE = 5;
    S_YA = 1;
    S_YB = 2;
    S_XC = 3;
    S_YC = 4;
    mobility = cell(1, 6);
    f = cell(1, 3);
    g = cell(1, 3);
    slip = cell(1, 3);
    spin = cell(1, 3);
    velocity = cell(1, 3);
    angular_velocity = cell(1, 3);
    actual1 = distance - a;
    other = width - distance;
    actual2 = other - a;
    [sums, normal, near, d, carried, push, turn] = slit_place(r, distance, a, width, ...
        wall_velocity, midplane_velocity, pick(actual1 > 4 .* a .* eps, actual1, 0.0), ...
        pick(actual2 > 4 .* width .* eps, actual2, 0.0), min_gap_or_0);

    % A sphere that touches a wall can only twist.
    free = double(near > 0) ./ (sums{S_YA + 1} .* sums{S_YC + 1} - sums{S_YB ...
        + 1} .* sums{S_YB + 1} ./ 3);
    mobility{M_NORMAL + 1} = normal;
    mobility{M_PARALLEL + 1} = free .* sums{S_YC + 1};
    mobility{M_COUPLING + 1} = -free .* sums{S_YB + 1} ./ 3;
    mobility{M_TWIST + 1} = 1 ./ sums{S_XC + 1};
    mobility{M_ROLL + 1} = free .* sums{S_YA + 1};
    mobility{M_NORMAL_SLOPE + 1} = 0.0;
    pi_value = 3.141592653589793;
    drag = a .* pi_value .* viscosity;
    for i = 0:2
        f{i + 1} = push{i + 1} + force{i + 1} ./ (6 .* drag);
        g{i + 1} = turn{i + 1} + torque{i + 1} ./ (8 .* a .* drag);
    end
    f0 = d{1} .* f{1} + d{2} .* f{2} + d{3} .* f{3};
    g0 = d{1} .* g{1} + d{2} .* g{2} + d{3} .* g{3};
    slip{1} = (f{1} - f0 .* d{1}) .* mobility{M_PARALLEL + 1} ...
        + 2 .* (d{2} .* g{3} - d{3} .* g{2}) .* mobility{M_COUPLING + 1};
    slip{2} = (f{2} - f0 .* d{2}) .* mobility{M_PARALLEL + 1} ...
        + 2 .* (d{3} .* g{1} - d{1} .* g{3}) .* mobility{M_COUPLING + 1};
    slip{3} = (f{3} - f0 .* d{3}) .* mobility{M_PARALLEL + 1} ...
        + 2 .* (d{1} .* g{2} - d{2} .* g{1}) .* mobility{M_COUPLING + 1};
    spin{1} = (g{1} - g0 .* d{1}) .* mobility{M_ROLL + 1} ...
        + 3 .* (d{3} .* f{2} - d{2} .* f{3}) .* mobility{M_COUPLING + 1} ./ 2;
    spin{2} = (g{2} - g0 .* d{2}) .* mobility{M_ROLL + 1} ...
        + 3 .* (d{1} .* f{3} - d{3} .* f{1}) .* mobility{M_COUPLING + 1} ./ 2;
    spin{3} = (g{3} - g0 .* d{3}) .* mobility{M_ROLL + 1} ...
        + 3 .* (d{2} .* f{1} - d{1} .* f{2}) .* mobility{M_COUPLING + 1} ./ 2;
    for i = 0:2
        velocity{i + 1} = f0 .* d{i + 1} .* mobility{M_NORMAL + 1} + carried{i + 1} + slip{i + 1};
        angular_velocity{i + 1} = (g0 .* d{i + 1} .* mobility{M_TWIST + 1} + spin{i + 1}) ./ a;
    end
end

function found = spans_data()
    % One wall, by spans of the gap. Span 0 is the far field, in the position itself.
    persistent kept
    if isempty(kept)
        kept.columns = 12;
        kept.starts = [0 11 22 33 44 55 66 77 88 99 110 121 132 143 154 165 176 187 198 209 220 231 242 253 ...
            264];
        kept.is_chebyshev = [0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0];
        kept.degrees = [];
        kept.rows = [ ...
1 1 0 1 1 0 0 0 1 1 1 0
.11249999999999996 .05625 0 0 0 0 0 0 0 0 0 .11249999999999996
.01265625000000675 .0031640625000003116 0 0 0 .01406250000000021 .004687500000000021 0 0 0 0 ...
.0253125000000135
.0009238281247782176 5.29785156147163e-5 0 .00012499999999999865 .00031249999999998483 ...
.0015820312499660863 .00026367187499659134 -.00015625000000000092 .0012499999999998177 ...
.0009375000000000077 .00031249999999998846 .002771484374334653
.00010041504188226845 1.3526916635186781e-5 -1.8749999999912568e-5 17170509214040925e-32 ...
19213758107050496e-31 3.735351652395174e-5 -2.2668456940409047e-5 1432359012186535e-31 ...
5.273437502296105e-5 1.7578124998872127e-5 14738727873167298e-31 .0004016601675290738
1.2151165921204382e-5 1.9791499220692757e-6 7.031249913716326e-7 -3576532848414341e-30 ...
-39766329127128364e-30 1.4749136348864798e-5 2.5334921101002014e-6 1.249999996322811e-6 ...
-9.067383284458498e-6 -9.011230441188503e-6 -2.500000030943685e-6 6.075582960602191e-5
9.300024144149665e-7 4142505945327273e-25 3.9550920568210164e-8 1.562502830455819e-8 ...
1.5625031191859445e-7 2.0786370225669765e-6 3.482022477601413e-7 -1.6601558837423833e-7 ...
1.1752356007853443e-6 7.11868024120102e-7 9.765649749129902e-8 5.580014486489799e-6
9.660611534320666e-8 6.740830087760718e-9 -1.7405021198654187e-8 -10953511307496388e-29 ...
-11912363736541444e-28 6.335183639197634e-8 -2.074981688103405e-8 -1.098816845652155e-9 ...
1.1813727845000684e-7 5.557119381727914e-8 9.37402787135716e-9 6.762428074024467e-7
1.174609109596636e-8 1.2989409309870778e-9 8032627342380685e-25 1174159901405038e-25 ...
11961948152097844e-26 1.4894439079579646e-8 1.7867747206068135e-9 1.0471235814648149e-9 ...
-3.5210809451378695e-9 -5.047203594111463e-9 22790409954886045e-26 9.396872876773088e-8
7521252901383258e-25 -2304747782425058e-26 -7652345384988931e-27 16929478781663635e-28 ...
10403085338687855e-26 1.4805349626984967e-9 11418581670989206e-26 -1449523890694882e-25 ...
1.0344376389173395e-9 5669717014161609e-25 2806450469557391e-26 6.769127611244932e-9
17598092876144844e-26 1247732423752088e-26 -9424137005086657e-27 7345524372987784e-28 ...
9487681994019878e-28 18480065002668652e-26 -31913438287086685e-28 5719831342582157e-27 ...
3814038697234507e-26 -234547385004849e-25 -9056573021385502e-27 1.7598092876144844e-9
1.4454634037791845 2.2078774097580314 -.4296005319380053 1.0001427812799695 1.8595152150724137 ...
-2.735331216690179 1.5089259724226327 -.2149666351270197 -1.3882837072376069 3.0630609053131495 ...
1.0003539226928946 .0166775954093508
-.0458306011476623 -.1185648155954386 .0499809721853291 9.5906351794e-5 -.0997600289539274 ...
.2643836202200225 -.1725247473093594 .0248816066787085 .2534953636165345 -.2392733506910689 ...
.0002363964942395 .0043681268037016
.0005460158504627 .0016485955547795 -8.1569799661e-6 3.09617949891e-5 7.75395970604e-5 ...
-.003598721254582 .0005404411332414 -3.79164209906e-5 -.0018601177867918 .0002342673444026 ...
7.55786974718e-5 .0005378686440528
4.48223870044e-5 .0001063923523023 -2.2309877563e-6 6.2916706196e-6 1.57870998867e-5 ...
-.0001828451173394 7.2388808865e-5 -7.5990970945e-6 -.0001144980706301 4.73628733421e-5 ...
1.50907468251e-5 3.3550923744e-5
2.096932734e-6 3.1990034108e-6 -4.304888709e-7 8.773142622e-7 2.2113733438e-6 -9.794877608e-7 ...
6.1957690518e-6 -1.0328900804e-6 -1.7089768929e-6 6.5148305443e-6 2.0328338711e-6 -2.83787532e-7
-1.41893766e-8 -1.146824e-7 -6.06965271e-8 8.38115076e-8 2.138845025e-7 4.795451178e-7 ...
2.787482653e-7 -9.34115162e-8 3.919891585e-7 5.999150217e-7 1.790816731e-7 -2.725702128e-7
-1.13570922e-8 -1.86304977e-8 -6.1374809e-9 4.6697647e-9 1.25078876e-8 1.75425813e-8 ...
-6.3453763e-9 -4.3381777e-9 3.53458016e-8 2.90385096e-8 7.2450597e-9 -2.3038736e-8
-822812e-15 -7698959e-16 -3866399e-16 -308715e-16 511544e-16 -2.2081774e-9 -2.0661439e-9 ...
1754228e-16 -2244274e-16 -1.019508e-9 -5601292e-16 957568e-16
29924e-16 317786e-16 -15527e-16 -360581e-16 -741364e-16 -2651115e-16 -1356163e-16 505114e-16 ...
-3235796e-16 -3289412e-16 -1247725e-16 1923372e-16
53427e-16 60579e-16 26895e-16 -35981e-16 -7504e-15 -31857e-16 16759e-16 38854e-16 -304984e-16 ...
-267422e-16 -96119e-16 0
0 0 0 0 0 16995e-16 10157e-16 0 0 0 0 0
1.3563771123809887 1.9782395342916435 -.3296983346380749 1.0005257773091325 1.660474622766733 ...
-2.222421176080605 1.1667247017401976 -.1654356359268148 -.8896621007617912 2.58595524098913 ...
1.0012883675461135 .027819059921618
-.0430452350195955 -.1106044063596821 .0499015950345405 .0003308697926942 -.0991702199558715 ...
.2478037236580576 -.1692760258904549 .0245975326385414 .2446638717705286 -.2375067383759734 ...
.0008001678335345 .0068871662067552
.0008608957758444 .0023496491834317 -3.84510209128e-5 9.74903116599e-5 .0002453134924881 ...
-.0046786768974415 .0011426386716932 -.0001165885221405 -.0025491501100352 .0007283668303013 ...
.0002303328454681 .0007054905780672
5.87908815056e-5 .0001240772470854 -9.2857889981e-6 1.73074739562e-5 4.3888446923e-5 ...
-.0001703900428078 .0001307163511603 -2.00838336702e-5 -.0001077025241785 .0001268235051631 ...
3.90881664153e-5 1.71566848448e-5
1.0722928028e-6 7.812453809e-7 -1.5011801668e-6 1.9311192546e-6 5.000250079e-6 3.9688166744e-6 ...
7.8948898971e-6 -2.1067633353e-6 3.7866650799e-6 1.34989983219e-5 3.9246003188e-6 ...
-4.097174422e-6
-2.048587211e-7 -3.749919655e-7 -1.597058006e-7 1.133050264e-7 3.191549178e-7 3.972247077e-7 ...
-1.83811934e-8 -1.009550807e-7 5.9415155e-7 6.653803121e-7 1.451069691e-7 -4.284280896e-7
-1.78511704e-8 -2.11985308e-8 -8.8568014e-9 -2.4057659e-9 -3490191e-16 -3.73239535e-8 ...
-4.50130147e-8 5.986045e-9 -2.22528403e-8 -3.76085091e-8 -2.0149683e-8 8.1457992e-9
2909214e-16 7473556e-16 2896639e-16 -1.155488e-9 -2.2253711e-9 -4.4900126e-9 -2.6973735e-9 ...
1.3770442e-9 -8.7199038e-9 -9.0663017e-9 -3.5532547e-9 4.5889984e-9
1434062e-16 1533728e-16 1042127e-16 -963913e-16 -1899046e-16 1716373e-16 1512112e-16 72219e-15 ...
-5264207e-16 -4849657e-16 -1787235e-16 2252844e-16
62579e-16 35852e-16 76306e-16 0 4563e-16 555849e-16 304851e-16 -55688e-16 440104e-16 402815e-16 ...
153599e-16 -29e-12
-725e-15 -7908e-16 0 6772e-16 1359e-15 23033e-16 8907e-16 -10583e-16 90814e-16 79125e-16 ...
30514e-16 0
1.2742100875463742 1.7674212156444964 -.230152863778827 1.0017501357439182 1.4635564072738934 ...
-1.746818233559114 .8339114944095902 -.1169039602873894 -.4113156213580894 2.115103433115343 ...
1.0041883979109305 .0444744928252016
-.0388813767936996 -.0997254566199735 .0495740997599806 .0009983061870389 -.0974780140921922 ...
.2271942508256012 -.1628953317084959 .0238165014996631 .233334977829563 -.2325978350621955 ...
.0023221611026285 .0097533953221736
.0012191744152717 .003078558858678 -.0001446824673839 .0002552279189468 .0006522823901674 ...
-.0055853803024968 .0021027454925486 -.0002932770647347 -.0030687853028099 .0018508070326412 ...
.0005632247192873 .000681099863406
5.67583219505e-5 .0001126343255943 -2.87151442514e-5 3.60950685468e-5 9.50402258251e-5 ...
-.0001306086423425 .0001848691272802 -3.91646158264e-5 -6.26475160642e-5 .0002498108700233 ...
7.08877614077e-5 -2.8685122296e-5
-1.7928201435e-6 -3.8578031442e-6 -3.4058609038e-6 2.4985156354e-6 7.3579758115e-6 ...
4.8762093502e-6 4.5513373631e-6 -2.3279413187e-6 5.6675378773e-6 1.50887349926e-5 3.077712892e-6 ...
-6.517339076e-6
-3.258669538e-7 -4.985650429e-7 -1.830591883e-7 -4.93782846e-8 5.68961784e-8 -2.325383699e-7 ...
-6.549529074e-7 9.8810625e-8 -4.75524168e-7 -6.164501899e-7 -4.175371641e-7 6.93279552e-8
2.8886648e-9 5.4164739e-9 1.02327859e-8 -2.6531308e-8 -4.68593818e-8 -4.2717416e-8 ...
-4.58129904e-8 2.5953927e-8 -1.41969853e-7 -1.640586803e-7 -6.84201654e-8 6.65270816e-8
2.3759672e-9 2.6893361e-9 2.4258182e-9 -1.8235802e-9 -3.5363484e-9 5.7472395e-9 3.6084787e-9 ...
7187091e-16 -2.0422447e-9 -3.347226e-9 -1.0493985e-9 9399136e-16
293723e-16 165362e-16 875434e-16 813468e-16 139811e-15 8299706e-16 4881899e-16 -1995988e-16 ...
1.731505e-9 1.5360203e-9 650167e-15 -724158e-15
-201155e-16 -183121e-16 -162612e-16 208537e-16 348811e-16 -376242e-16 -18774e-15 -17525e-15 ...
135173e-15 1253464e-16 574117e-16 -35032e-15
-8758e-16 -5527e-16 -1824e-15 7903e-16 8324e-16 -116454e-16 -56215e-16 9416e-16 -112922e-16 ...
-88874e-16 -26572e-16 0
1.201739470838211 1.5811086188442365 -.1318724892559582 1.005092917244535 1.2720859813536605 ...
-1.3157473610734585 .5180602683857513 -.0707897734406755 .0426446279901772 1.6595206896353913 ...
1.0116842823989378 .0663783224949736
-.0334054193762566 -.0862207265193687 .0485302506699881 .0025225844898211 -.093498749955547 ...
.2034179385740602 -.1521794249649931 .0221118951211412 .2204252251191986 -.221794547632904 ...
.0054779694775713 .01194296405618
.0014928705070225 .0036249411659017 -.0004092103015059 .0005204679926326 .0013904605541347 ...
-.0062758146887449 .0032609505801637 -.0005699423524541 -.0033785808050462 .0036240563087445 ...
.0010132718842843 .0003733278644868
3.11106553739e-5 6.41293306628e-5 -6.02446229954e-5 4.91076453276e-5 .0001471452408966 ...
-.0001034066078079 .0001904622993197 -4.97116811836e-5 -5.65971842612e-5 .0003209723543494 ...
6.8681629376e-5 -6.82624042448e-5
-4.2664002653e-6 -7.8230055698e-6 -3.9321759085e-6 8.32835656e-8 4.4250841899e-6 2.2243656208e-6 ...
-3.3377908849e-6 1.440176912e-7 -5.9171306193e-6 1.88354838e-7 -4.5995303996e-6 -2.421745074e-6
-1.210872537e-7 -2.376573446e-7 1.37801822e-7 -4.398276447e-7 -6.693893564e-7 -5.42347339e-8 ...
-7.628983698e-7 3.586453255e-7 -1.4469468785e-6 -2.0428956349e-6 -9.613438429e-7 6.164966784e-7
2.56873616e-8 3.28926379e-8 3.84618073e-8 -2.83663578e-8 -5.80606636e-8 7.06177396e-8 ...
3.00534724e-8 7.73277e-9 4.87801901e-8 -8.1702869e-9 8.7183601e-9 3.8659628e-9
1380701e-16 5908546e-16 3783439e-16 2.416829e-9 3.1451993e-9 4.6184912e-9 4.386155e-9 ...
-3.1350224e-9 2.46124073e-8 2.23533733e-8 1.11865172e-8 -7.1505632e-9
-2234551e-16 -2069642e-16 -3393819e-16 3724771e-16 553477e-15 -1.1620817e-9 -4905611e-16 ...
-1212284e-16 -54001e-15 265358e-15 2672382e-16 1993248e-16
55368e-16 3173e-15 -126516e-16 -47969e-16 -105715e-16 -790684e-16 -422759e-16 300571e-16 ...
-3378129e-16 -2819636e-16 -1239596e-16 96336e-15
24084e-16 18247e-16 2943e-15 -34128e-16 -46999e-16 150198e-16 65565e-16 16873e-16 -84486e-16 ...
-96358e-16 -74192e-16 0
1.1410784717772477 1.4235493231475942 -.0369868714873628 1.0125986606725277 1.0918736846804458 ...
-.9348033521482518 .2281934465402318 -.029229585750263 .4693930825403352 1.2329354951482432 ...
1.0271403950610252 .0911918715543212
-.0272020321114197 -.0712143745640247 .0460628618975266 .0051572160842075 -.0860923332754889 ...
.177154979679468 -.137010744470603 .0192689176208888 .2059461757386565 -.2035960167640023 ...
.0101377887851144 .0125868934734696
.0015733616841837 .0038109063749778 -.0008451713436619 .0007773480377751 .0023150518069155 ...
-.0068294146323698 .0042717546953294 -.0008363804571253 -.003949353089518 .00540317159112 ...
.0012475236853575 -4.81821678312e-5
-4.0151806526e-6 -2.6967356275e-6 -8.04516327903e-5 2.95840024406e-5 .0001491066234331 ...
-7.61483120471e-5 .0001395144999284 -3.47717959869e-5 -.0001421298307494 .0002508975557543 ...
8.342567656e-7 -6.55745775472e-5
-4.0984110967e-6 -8.2592036073e-6 -5.285168695e-7 -4.9889456185e-6 -4.3552401657e-6 ...
5.8181383637e-6 -8.5558382932e-6 3.3136758223e-6 -1.19535748827e-5 -1.53176256673e-5 ...
-1.08078956991e-5 2.497927906e-6
1.248963953e-7 1.318119326e-7 4.796696009e-7 -4.477024364e-7 -9.109343657e-7 6.382204688e-7 ...
-2.784022267e-7 1.995517803e-7 5.46441657e-7 -6.969028631e-7 -6.85538975e-8 2.872663896e-7
1.19694329e-8 2.44279033e-8 8.1499984e-9 3.26367766e-8 2.65298202e-8 9.1910853e-9 3.33834183e-8 ...
-2.83873092e-8 1.920101038e-7 1.62296301e-7 1.079041229e-7 -3.626245e-8
-1.2950875e-9 -1.2276644e-9 -3.7969116e-9 4.5839322e-9 6.6526414e-9 -9.3561114e-9 -2.4482638e-9 ...
-8184658e-16 -1.10404538e-8 -4.9585991e-9 -1.5827252e-9 1.4546592e-9
454581e-16 -147501e-16 -239718e-16 -2352654e-16 -2542183e-16 1660328e-16 -20562e-15 2954123e-16 ...
-2.3286902e-9 -2.0484723e-9 -1.2569159e-9 2739096e-16
76086e-16 64328e-16 342032e-16 -432074e-16 -51719e-15 129726e-15 536786e-16 -28317e-16 ...
2406151e-16 1748508e-16 516296e-16 -65116e-15
-16279e-16 -10254e-16 0 17172e-16 24233e-16 -83202e-16 -32774e-16 -30443e-16 272828e-16 ...
252456e-16 156609e-16 0
1.0928747691558507 1.2962161011176814 .051121493464578 1.026167602670309 .9300457053215644 ...
-.6083072347852574 -.027768868463542 .0057421074599811 .8641876376335677 .8491052850135505 ...
1.0522440440616923 .115695396471308
-.021076150882173 -.0562527245118985 .0417381327733453 .0084341442721772 -.0752473797670804 ...
.1491587709825097 -.1185402156615952 .015622600576393 .1881346053027865 -.179491125939742 ...
.0148054699226441 .011704014831148
.0014630018538935 .0036120800545498 -.0013026815210909 .0008096198359601 .0030424689336165 ...
-.0070989152492756 .004887759066834 -.000956397066427 -.0050094755811426 .006518158172378 ...
.0010106307130908 -.0003662056063032
-3.05171338586e-5 -6.02828879946e-5 -6.61880177617e-5 -2.10637993128e-5 8.51112483229e-5 ...
-7.0107557691e-6 6.40876191853e-5 -4.8072230837e-6 -.0001939670630176 .0001212131838087 ...
-7.37682183019e-5 -3.89048339888e-5
-2.4315521243e-6 -5.8216277172e-6 3.7910445541e-6 -6.6276323777e-6 -1.04600143691e-5 ...
1.06935833505e-5 -9.8893454485e-6 3.6620900533e-6 5.096212195e-7 -1.53139865861e-5 ...
-6.4979286975e-6 3.68917335e-6
1.844586675e-7 3.214393002e-7 3.068984825e-7 1.585913533e-7 -2.245695207e-7 2.067302306e-7 ...
-2.22336441e-8 -1.024812411e-7 1.4648892663e-6 3.763286849e-7 7.244003282e-7 -4.8861312e-9
-2035888e-16 7.3321462e-9 -2.94754295e-8 5.1389157e-8 6.8492818e-8 -5.54584538e-8 1.6540624e-8 ...
-1.5993485e-8 -3.325201e-8 1.47402197e-8 1.24124191e-8 -1.5161482e-8
-5414815e-16 -1.1754597e-9 -834695e-15 -2.3002797e-9 -1.2037045e-9 5497488e-16 1852387e-16 ...
1.6963342e-9 -1.05240908e-8 -7.1287795e-9 -6.8783288e-9 8358176e-16
261193e-16 113065e-16 2507757e-16 -3786918e-16 -4594766e-16 4304536e-16 763988e-16 -80227e-16 ...
1.3208896e-9 1.009669e-9 4844489e-16 -5202e-14
-1445e-15 18784e-16 -73653e-16 300503e-16 289799e-16 -530311e-16 -230803e-16 -139333e-16 ...
-155254e-16 -37414e-16 360426e-16 0
0 0 -16212e-16 24805e-16 25656e-16 9152e-16 5983e-16 1247e-15 -18751e-15 -170916e-16 -101317e-16 ...
0
1.0562972593390414 1.197594171973885 .128926071910298 1.0460078080729083 .7922312940197914 ...
-.3382671215672828 -.2449434126183433 .0331777622449199 1.2189190780212482 .5169326619030508 ...
1.0852266215924553 .13738536222225
-.0156536594444375 -.0426874782815636 .0358732151066162 .0112289892391222 -.062396636463409 ...
.1210276391628458 -.0985350770343 .0118459693083987 .1658927342356932 -.1524232898854692 ...
.0178126250359633 .0098874242838096
.0012359280354762 .0031373788404566 -.0015915080090834 .0005471309460292 .0032990935092544 ...
-.0068801885562128 .0050372983218187 -.0009083114490823 -.0060567857398756 .0069083848889386 ...
.0004693079391733 -.0005146189918752
-4.28849159896e-5 -9.34512635747e-5 -2.8377453499e-5 -6.12965677101e-5 2.0947216057e-6 ...
7.87576977632e-5 -1.31364772613e-5 1.87110499767e-5 -.0001404406648715 1.37054478539e-5 ...
-9.77171005938e-5 -1.1593322384e-5
-7.24582649e-7 -2.4745958916e-6 5.0925127926e-6 -2.8836298353e-6 -9.3076893765e-6 ...
9.8841403375e-6 -9.0587825915e-6 2.104072883e-6 1.14598362736e-5 -1.17128464989e-5 ...
1.371178724e-7 2.939928482e-6
1.469964241e-7 3.204435146e-7 -2.84729552e-8 4.842414119e-7 3.610299892e-7 -3.079696486e-7 ...
1.899661654e-7 -1.737557579e-7 6.494610729e-7 3.089805783e-7 5.195450406e-7 -1.239561912e-7
-5.1648413e-9 -6.2752116e-9 -2.13506275e-8 6828059e-16 2.38009745e-8 -2.67621705e-8 ...
1.68715627e-8 1.506611e-9 -7.58542747e-8 -7.0019969e-9 -3.06825441e-8 -4.639544e-9
-165698e-15 -6627477e-16 1.3397822e-9 -3.3536144e-9 -3.56585e-9 2.3568491e-9 -4936574e-16 ...
6640493e-16 1.1745804e-9 1.1045168e-9 -2956462e-16 7247264e-16
226477e-16 465483e-16 199606e-16 1846208e-16 1145586e-16 -378629e-16 -662661e-16 -678351e-16 ...
2235485e-16 447266e-16 1891315e-16 -174492e-16
-4847e-16 3648e-16 -96583e-16 140993e-16 169564e-16 -57213e-16 36651e-16 30147e-16 -292574e-16 ...
-278352e-16 -222738e-16 0
0 0 7179e-16 -23952e-16 -21944e-16 7017e-16 0 0 34917e-16 37962e-16 16083e-16 0
1.0295833375895298 1.1239913068829792 .1941588254786643 1.0701329619753557 .6805148854775989 ...
-.1229556677479328 -.4221073251898381 .0534144141116312 1.525553359506698 .2396514411675014 ...
1.121964223061816 .1550518512293096
-.0112370371926726 -.0313143834704706 .0293238389442253 .0126272557660168 -.0494409716721747 ...
.0947395009416875 -.0788152457469377 .0084912105855248 .140385114389875 -.1249762277831406 ...
.0185573299273989 .007773402507016
.000971675313377 .0025410487188188 -.0016460546200697 .0001471635052491 .0031207347965571 ...
-.0061999870847847 .0047598832600222 -.0007587468592863 -.0065895524340577 .0067332801938899 ...
-7.94483017116e-5 -.0005242017174444
-4.36834764537e-5 -.0001017221316598 8.552618021e-6 -6.63925979318e-5 -5.58498543907e-5 ...
.000142460057015 -7.56817536207e-5 2.91021062639e-5 -3.3975323536e-5 -6.81592043885e-5 ...
-8.06700112897e-5 6.5917580224e-6
4.119848764e-7 2.194439517e-7 3.8947227456e-6 1.2947955809e-6 -5.0985888043e-6 5.8004527961e-6 ...
-6.3424039762e-6 5.799671851e-7 1.39008551991e-5 -8.7538632334e-6 3.5514939915e-6 1.599034082e-6
7.99517041e-8 2.098562291e-7 -1.770895864e-7 3.046438941e-7 4.165355845e-7 -4.555023849e-7 ...
3.298507619e-7 -1.237175479e-7 -1.005600127e-7 3.05663873e-7 1.784637251e-7 -1.296412704e-7
-5.4017196e-9 -1.06031388e-8 -4.5760228e-9 -2.29807721e-8 -8.3437689e-9 -2459744e-16 ...
5.4381737e-9 5.3816319e-9 -4.62634762e-8 4.0797441e-9 -2.37275155e-8 2.626904e-9
93818e-15 -63858e-16 8931852e-16 -1955917e-16 -1.02199e-9 1.3466556e-9 -9317897e-16 307224e-16 ...
2.496638e-9 2135936e-16 841149e-15 290144e-15
9067e-15 293075e-16 -451277e-16 1385984e-16 1307172e-16 -71046e-15 78052e-16 -174786e-16 ...
4306e-16 -738516e-16 117174e-16 -271512e-16
-7542e-16 -1574e-15 0 -98182e-16 -70299e-16 487e-15 29798e-16 15417e-16 -57988e-16 24527e-16 ...
-28713e-16 0
0 0 0 0 0 0 0 0 0 0 0 0
1.0048152613455208 1.0540444322985918 .2637560010979084 1.1053066901221578 .5650740289657359 ...
.0971138918912487 -.6074655448660755 .0718970163568739 1.8670419014691266 -.0594727607432867 ...
1.1717697326274104 .1729298739503242
-.0121815567223541 -.0349271250597524 .0370664470411718 .0217330578072745 -.0604962346718114 ...
.1147376151992248 -.0979070974088991 .0089012330305017 .1869024654971035 -.161178205261216 ...
.0298082515134393 .0091744136330596
.0020642430674384 .0056165232426866 -.0046379091970959 -.0009824667216234 .0080780848020119 ...
-.0156386352290348 .012636294778864 -.0016500304794907 -.0203374481412211 .0188559680428789 ...
-.0018455884315329 -.0013573463909007
-.0002036019586351 -.0005088995488232 .0002203989607451 -.0002190148115739 -.000496760232798 ...
.0010139162663906 -.0007015982023185 .0001645026538824 .0005756139824773 -.0008198343154425 ...
-.0002069451756976 9.26238011787e-5
1.04201776326e-5 2.09847102473e-5 1.45267226439e-5 3.26257919192e-5 -6.48995143e-6 ...
1.5135375627e-6 -1.80369810031e-5 -5.7346701596e-6 9.31387435053e-5 -4.28322645112e-5 ...
4.10632940505e-5 2.2625775644e-6
2.036319808e-7 1.0437612226e-6 -2.960168344e-6 -2.042200931e-7 4.1097709992e-6 -5.9940189584e-6 ...
5.5489263671e-6 -7.853591001e-7 -9.4478833859e-6 6.4912065583e-6 -1.5523855086e-6 ...
-1.2273867827e-6
-9.20540087e-8 -2.360468143e-7 1.545633912e-7 -3.960965636e-7 -3.873988386e-7 4.306290425e-7 ...
-2.606199078e-7 1.331632838e-7 -1.575772798e-7 -6.43620467e-8 -2.686558897e-7 1.320142258e-7
8.4866288e-9 1.6443467e-8 8.6445311e-9 4.83589577e-8 1.55902482e-8 7.1267111e-9 -2.0078402e-8 ...
-7.7613505e-9 9.33340224e-8 -3.12507776e-8 4.12579151e-8 -4.7611502e-9
-2678147e-16 -253454e-16 -2.1836691e-9 -1.3819445e-9 1.0711546e-9 -3.7796319e-9 3.3762216e-9 ...
-155815e-15 -6.978429e-9 5379769e-16 -1.9638303e-9 -678132e-15
-339066e-16 -1212874e-16 1907974e-16 -3895907e-16 -36511e-14 3214893e-16 -1014505e-16 572537e-16 ...
-336351e-16 3919407e-16 -82535e-15 1270533e-16
57174e-16 135173e-16 -82414e-16 716036e-16 551876e-16 -78125e-16 -192193e-16 -3317e-15 ...
428371e-16 -435067e-16 138156e-16 0
.9872486579736443 1.0029411768963317 .3212486809882403 1.1435866518223825 .4724248313882376 ...
.2720059801293091 -.7584768268542853 .0843060105888581 2.165289938606905 -.3134493956911348 ...
1.2229432129181443 .1865949568052909
-.0060322694376191 -.0178510094294821 .0214193494063185 .0161463313225564 -.0340908034247882 ...
.0640016797225406 -.0559702599186521 .0040508506951199 .1146891871008395 -.0964688010924328 ...
.0210971603942996 .0048535086696573
.0010920394506729 .0031041990245773 -.0031639127215856 -.0015959929313842 .0051888345202732 ...
-.0098955905621526 .0083670944386249 -.0008367847162261 -.0153915795506681 .0133941248291825 ...
-.0022664270591359 -.000817710173554
-.0001226565260331 -.0003283390263764 .00024476237488 -6.1179995573e-6 -.0004368792080077 ...
.0008539667841356 -.0006716002611599 .000104149382285 .0009577521417296 -.0009282062918269 ...
3.58283880657e-5 7.94482361404e-5
8.9379265658e-6 2.15073358943e-5 -5.168232055e-6 1.80126353858e-5 1.60458114622e-5 ...
-3.36604223562e-5 1.93830831918e-5 -7.7588491461e-6 7.8719932306e-6 1.11046774224e-5 ...
1.86181494505e-5 -3.7690950678e-6
-3.392185561e-7 -5.701186055e-7 -1.0392530307e-6 -1.8626533439e-6 8.465623197e-7 ...
-1.3538370178e-6 1.9441856247e-6 1.802166953e-7 -6.4162820239e-6 3.8052679188e-6 ...
-2.2518383746e-6 -1.52938336e-7
-1.14703752e-8 -5.31703062e-8 1.318481665e-7 3.24576867e-8 -1.672370455e-7 2.88127186e-7 ...
-2.672952535e-7 3.47181987e-8 4.523637659e-7 -3.066681294e-7 7.60125471e-8 4.81644069e-8
3.0962833e-9 8.3949799e-9 -6.5003739e-9 1.29225551e-8 1.2389167e-8 -1.74504814e-8 1.12673556e-8 ...
-5.0739213e-9 4.4280714e-9 -8030517e-16 9.490152e-9 -4.8949173e-9
-2753391e-16 -5847049e-16 -1348827e-16 -1.7583805e-9 -5247547e-16 -104283e-16 5801291e-16 ...
3128134e-16 -3.2971637e-9 1.7718134e-9 -1.492212e-9 257896e-15
128948e-16 152167e-16 5165e-14 1035318e-16 59253e-16 969584e-16 -1177284e-16 0 267228e-15 ...
-1050668e-16 839562e-16 0
0 16494e-16 -4601e-15 5678e-16 17869e-16 -9191e-15 72124e-16 -17568e-16 -51076e-16 -50441e-16 ...
9411e-16 0
.9787027748600162 .9773526467283208 .3532814737504602 1.1696783302169738 .4217781048169829 ...
.3666930664886639 -.8419649968464212 .0897770444067094 2.3407134474473943 -.4599560393361416 ...
1.2565900251706086 .1936040417137531
-.0028781812288111 -.0087386608013495 .011474684675123 .0101267939050752 -.0180239003704481 ...
.0335291491552331 -.029831205241625 .0017243433720326 .0644405420154412 -.0534286930608221 ...
.0128945399149574 .0024105185949636
.0005423666838668 .0015966493155445 -.001875293951261 -.0013356141090727 .0029876750020984 ...
-.0056301938751481 .0049022218074309 -.0003782183995871 -.0098626473848524 .0083243323853718 ...
-.0017624320863124 -.000434985001816
-6.52477502724e-5 -.0001838383856435 .0001792734183272 7.33038806254e-5 -.0002953592068106 ...
.0005672312239378 -.0004747099641552 5.25379278271e-5 .0008343632682595 -.0007341110823057 ...
.0001099552513417 4.85992752898e-5
5.4674184701e-6 1.43880962132e-5 -9.4678079605e-6 3.3892723151e-6 1.73979855814e-5 ...
-3.45285657853e-5 2.62118630644e-5 -4.9634908975e-6 -3.0615532198e-5 3.2058633416e-5 ...
1.9836318306e-6 -3.4971620289e-6
-3.147445826e-7 -7.261613632e-7 8.6249496e-9 -9.753718577e-7 -3.343530892e-7 7.643627474e-7 ...
-2.381481924e-7 2.997385743e-7 -1.6117105612e-6 6.234834666e-7 -1.0444678185e-6 1.24452364e-7
9.3339273e-9 1.19759539e-8 4.76949642e-8 8.12724875e-8 -4.55739703e-8 8.21474237e-8 ...
-1.006941694e-7 -5.4965875e-9 2.994289404e-7 -1.945485904e-7 9.60804602e-8 6.1848671e-9
3975986e-16 1.8722122e-9 -4.63801e-9 -2.0408792e-9 5.539299e-9 -1.05374028e-8 9.9682187e-9 ...
-1.1264316e-9 -1.7489714e-8 1.19728314e-8 -3.2370517e-9 -1.4795289e-9
-832235e-16 -2364723e-16 2184413e-16 -3081085e-16 -3263859e-16 5741971e-16 -4133492e-16 ...
1550224e-16 -106641e-16 5213e-15 -2420879e-16 139702e-15
69851e-16 159152e-16 521e-15 463888e-16 107797e-16 -55797e-16 -99321e-16 -102619e-16 903567e-16 ...
-589046e-16 42384e-15 0
0 -615e-15 -10069e-16 -32431e-16 0 -19123e-16 28175e-16 0 -8032e-15 46486e-16 -28525e-16 0
.9746719343558774 .9649991407644939 .3700151597648136 1.1852037909589623 .395583513095917 ...
.4152444926452528 -.8854097074529743 .0920628753696101 2.436294385207058 -.538867037725306 ...
1.27621302548737 .1970222008527887
-.0013400096162451 -.0041528684887867 .0058298098835106 .0057088764432622 -.0090941019082515 ...
.0167830012241422 -.0151144102906332 .0007056482594336 .0339434908218706 -.0278970383124919 ...
.0071610262295941 .0011524727288618
.0002593063639939 .0007846152648757 -.0010174770818789 -.0008747179449075 .0015985716480447 ...
-.0029807245678582 .0026457694382223 -.0001599789344492 -.0056597574034915 .0047000953595523 ...
-.001118036904744 -.0002166508513487
-3.24976277023e-5 -9.5163085147e-5 .0001092910569336 7.29145321382e-5 -.0001742676475864 ...
.0003297944994635 -.0002858264293375 2.35352697311e-5 .0005634373463784 -.0004773649467834 ...
9.73581538766e-5 2.59782602569e-5
2.9225542789e-6 8.1603779428e-6 -7.582666433e-6 -2.2576306003e-6 1.25475391177e-5 -2.43061874e-5 ...
2.01084624497e-5 -2.4757896523e-6 -3.34095625853e-5 2.97999626112e-5 -3.7386934545e-6 ...
-2.1657518922e-6
-1.949176703e-7 -5.039302527e-7 2.841067963e-7 -2.394976963e-7 -5.413378573e-7 1.0996266255e-6 ...
-7.962902775e-7 1.900687972e-7 6.325443637e-7 -7.872844512e-7 -2.075021669e-7 1.233122107e-7
9.2484158e-9 2.0380574e-8 5.2029303e-9 3.99200669e-8 2.2577935e-9 -9.134344e-9 -7.0745625e-9 ...
-9.8326487e-9 9.11907474e-8 -5.19560903e-8 4.35976113e-8 -3.4624224e-9
-2225843e-16 -1853118e-16 -1.6710898e-9 -2.856231e-9 1.7450083e-9 -3.2307072e-9 3.7444858e-9 ...
1711808e-16 -1.0828799e-8 7.3915372e-9 -3.3396355e-9 -1947111e-16
-109525e-16 -530777e-16 1352037e-16 852957e-16 -1578057e-16 3145188e-16 -3028376e-16 288722e-16 ...
5642711e-16 -3939002e-16 1157961e-16 3683e-14
18415e-16 559e-14 -6063e-15 56684e-16 77167e-16 -15729e-15 123735e-16 -38108e-16 -41005e-16 ...
22607e-16 45092e-16 0
0 0 0 -9709e-16 0 0 0 0 -19155e-16 13871e-16 -9419e-16 0
.9728102445406075 .9591862701880846 .3783671190540168 1.1936644154015792 .3825792238193049 ...
.4391713163706915 -.9070458522944749 .0929884060635327 2.485540115102253 -.5792305236319114 ...
1.2867777302183598 .1986374250071982
-.0006131587467608 -.0019317591561698 .002851852509221 .0030000559514073 -.0044317419874597 ...
.0081248947146166 -.0073814446307797 .0002823463214404 .0170604238117601 -.0139414760936454 ...
.0037279372144539 .0005374507694111
.0001209264231175 .0003738664359805 -.0005206454357962 -.0005027433507611 .0008122655025105 ...
-.001501205600299 .0013500430683466 -6.5189560175e-5 -.0030147773685596 .0024799382288789 ...
-.0006317790599194 -.0001037996109913
-1.55699416487e-5 -4.69487717638e-5 6.01013861116e-5 5.0231599281e-5 -9.44458705823e-5 ...
.0001765421724616 -.000156322232034 9.8882776631e-6 .0003309534785405 -.0002753060257969 ...
6.44730683683e-5 1.29758907476e-5
1.4597877091e-6 4.2517601349e-6 -4.7693097458e-6 -2.949759524e-6 7.6105153424e-6 ...
-1.44700859617e-5 1.24794428231e-5 -1.0976248988e-6 -2.40498713806e-5 2.04624118288e-5 ...
-3.9957358449e-6 -1.1629490344e-6
-1.046654131e-7 -2.895615498e-7 2.552195955e-7 4.29602165e-8 -4.241563788e-7 8.30243046e-7 ...
-6.780064577e-7 9.33115706e-8 1.0501332932e-6 -9.532467984e-7 9.00092457e-8 7.71607173e-8
5.7870538e-9 1.46888986e-8 -6.7970298e-9 1.08305235e-8 1.36005553e-8 -2.86145939e-8 ...
1.94050992e-8 -6.0768331e-9 -4.4115288e-9 1.22060309e-8 1.04588687e-8 -3.6144967e-9
-2323605e-16 -4882934e-16 -2765859e-16 -1.3178974e-9 152377e-15 -1267505e-16 5544247e-16 ...
2795216e-16 -3.509134e-9 2.2449572e-9 -1.4577896e-9 81472e-15
45828e-16 12674e-16 482606e-16 835003e-16 -537396e-16 99572e-15 -111965e-15 -49441e-16 ...
3220944e-16 -2268329e-16 972227e-16 0
0 12428e-16 -33601e-16 -26775e-16 39203e-16 -79289e-16 77662e-16 -5783e-16 -153787e-16 ...
109521e-16 -34059e-16 0
0 0 0 0 0 0 0 0 0 0 0 0
.9718013987687242 .9559840105472716 .3832000265188559 1.198901496339326 .3750789572515428 ...
.4528802533896169 -.9195468270217124 .0934204157619308 2.514793247913262 -.603081062648197 ...
1.2932615152660334 .1995289395742643
-.0003532953193018 -.0011323307318977 .0017568543362606 .001972509424166 -.0027223647303185 ...
.004956935811973 -.0045408778067589 .000136155775023 .0107882821844103 -.0087720199711737 ...
.0024316797045968 .0003154484894331
.0001182931835374 .0003738368984648 -.0005569007733456 -.0005926988745283 .0008647468861618 ...
-.0015836756996622 .0014409828322462 -5.30627361834e-5 -.0033463476921449 .0027318913120628 ...
-.0007354030685269 -.0001040718601208
-2.60179650302e-5 -8.07542289209e-5 .0001138254909809 .0001117815986124 -.0001773330836116 ...
.0003273276081586 -.0002950041433242 1.36891957139e-5 .000663013243352 -.0005445649969681 ...
.0001401390076408 2.24493799915e-5
4.2092587484e-6 1.27564950204e-5 -1.66077328398e-5 -1.42562507861e-5 2.6026676214e-5 ...
-4.8583308124e-5 4.3157037843e-5 -2.6200383145e-6 -9.21926563706e-5 7.64935509699e-5 ...
-1.82188547783e-5 -3.5356033167e-6
-5.303404975e-7 -1.5550180896e-6 1.7886932432e-6 1.1656479973e-6 -2.83718313e-6 5.3882747069e-6 ...
-4.671297201e-6 3.940689295e-7 9.1246392664e-6 -7.7235833277e-6 1.5616692688e-6 4.280609104e-7
5.35076138e-8 1.494169639e-7 -1.375441992e-7 -3.13587826e-8 2.250015315e-7 -4.405500799e-7 ...
3.634778957e-7 -4.78811795e-8 -5.779054006e-7 5.169289385e-7 -5.71241322e-8 -4.04474019e-8
-4.3336502e-9 -1.1165526e-8 5.8632707e-9 -7.5299225e-9 -1.09143506e-8 2.3099564e-8 ...
-1.62732991e-8 4.7062857e-9 6.3986273e-9 -1.11354359e-8 -7.1151806e-9 2.8755168e-9
2695797e-16 5885777e-16 2246333e-16 1.5077846e-9 -1017771e-16 -488731e-16 -4415517e-16 ...
-3573565e-16 3.8389821e-9 -2.4941842e-9 1.6574708e-9 -122472e-15
-10206e-15 -93761e-16 -765552e-16 -1625246e-16 886939e-16 -1558576e-16 1815825e-16 166463e-16 ...
-5891127e-16 4222405e-16 -1867161e-16 0
0 -22765e-16 87832e-16 109627e-16 -105394e-16 205199e-16 -20972e-15 0 501728e-16 -365907e-16 ...
131016e-16 0
.9714131479037615 .9547312835196157 .3851802248728294 1.201176516101539 .3720131999340555 ...
.4584478237334639 -.9246625139252186 .0935581346277505 2.527069996704502 -.6130461151746245 ...
1.2960586212226834 .1998780201778105
-9.14848666421e-5 -.0002979703328859 .0004831183294911 .0005719742568561 -.0007471340628423 ...
.001352010223591 -.0012473099621305 2.8447358278e-5 .0030335811986769 -.002456823985598 ...
.0007008417114176 8.30545767032e-5
3.11454662637e-5 .0001004131536475 -.0001583678477677 -.0001814201685165 .0002451969033349 ...
-.0004454515778586 .0004091503361835 -1.11750874619e-5 -.0009806171629883 .0007961244880535 ...
-.000223126203855 -2.79823399756e-5
-6.9955849939e-6 -2.22713125469e-5 3.38964402307e-5 3.71100377603e-5 -5.25661470763e-5 ...
9.59871760518e-5 -8.76531832191e-5 2.9155442385e-6 .0002059891445574 -.0001677983819012 ...
4.5885089318e-5 6.2039766043e-6
1.1632456133e-6 3.6446884566e-6 -5.289386262e-6 -5.4200361739e-6 8.2227065772e-6 ...
-1.51189947173e-5 1.36957220898e-5 -5.677500251e-7 -3.13069169e-5 2.56281003e-5 -6.7568763639e-6 ...
-1.014529074e-6
-1.521793611e-7 -4.66974592e-7 6.33960047e-7 5.844606207e-7 -9.894974371e-7 1.837277731e-6 ...
-1.6447917394e-6 8.78460506e-8 3.6062151871e-6 -2.9751947636e-6 7.390363231e-7 1.29786272e-7
1.6223284e-8 4.83931518e-8 -5.9426339e-8 -4.49863471e-8 9.34524712e-8 -1.761218469e-7 ...
1.547112964e-7 -1.12065295e-8 -3.162861932e-7 2.646664348e-7 -5.86380669e-8 -1.34066968e-8
-1.4364318e-9 -4.1139095e-9 4.266363e-9 1.909704e-9 -6.8231963e-9 1.31910201e-8 -1.11861005e-8 ...
1.2042124e-9 1.98187939e-8 -1.71410029e-8 2.7792393e-9 1.138688e-9
106752e-15 286143e-15 -2068556e-16 775817e-16 3489455e-16 -7138604e-16 5538929e-16 -1110244e-16 ...
-5957721e-16 6009291e-16 492844e-16 -769656e-16
-64138e-16 -152622e-16 13721e-16 -261092e-16 -5629e-15 165796e-16 -56584e-16 84333e-16 ...
-497354e-16 289572e-16 -279423e-16 0
0 0 9862e-16 30529e-16 -11475e-16 17336e-16 -2342e-15 0 98721e-16 -70645e-16 34511e-16 0
.9713134161587215 .9544048330753409 .3857165096621995 1.2018210211294147 .3711842826304179 ...
.4599450681775783 -.9260466532864383 .0935867929978962 2.5304592176278704 -.6157879022444354 ...
1.2968470241923042 .1999690215826719
-2.32338129961e-5 -7.65936082177e-5 .0001281578530118 .0001571814940358 -.0001979479877413 ...
.0003566331743 -.0003306300465556 5.8854188192e-6 .0008171308207706 -.0006600365423776 ...
.000191849646391 2.13536367819e-5
8.0076137932e-6 2.61959072245e-5 -4.29678891425e-5 -5.15471926997e-5 6.64171269097e-5 ...
-.0001199941195439 .0001109030089597 -2.3240567565e-6 -.0002713388954133 .0002195336760033 ...
-6.30682695509e-5 -7.3024430816e-6
-1.8256107704e-6 -5.9172689108e-6 9.469430961e-6 1.10391967037e-5 -1.46516369912e-5 ...
2.65634271274e-5 -2.44557189132e-5 6.099585915e-7 5.90682068603e-5 -4.78922566569e-5 ...
1.35498000248e-5 1.6492690763e-6
3.092379518e-7 9.910310642e-7 -1.5370184366e-6 -1.7239054634e-6 2.3813072412e-6 -4.3368195103e-6 ...
3.9725945969e-6 -1.196850076e-7 -9.4332504301e-6 7.6703107482e-6 -2.1254031691e-6 ...
-2.761561873e-7
-4.14234281e-8 -1.30882759e-7 1.948065797e-7 2.068296144e-7 -3.023839499e-7 5.540228331e-7 ...
-5.040402201e-7 1.87198097e-8 1.1691549253e-6 -9.545042248e-7 2.566883977e-7 3.64539576e-8
4.5567447e-9 1.41373767e-8 -1.98890448e-8 -1.94164524e-8 3.09620245e-8 -5.72076255e-8 5.15417e-8 ...
-2.4284285e-9 -1.155260417e-7 9.48964293e-8 -2.43577759e-8 -3.9348129e-9
-4215871e-16 -1.2765128e-9 1.6543822e-9 1.3968723e-9 -2.5882868e-9 4.8423266e-9 -4.29811e-9 ...
268315e-15 9.1194431e-9 -7.5692974e-9 1.7889197e-9 3581579e-16
335773e-16 981348e-16 -1110127e-16 -671477e-16 1755109e-16 -3339231e-16 2898255e-16 -260722e-16 ...
-5527856e-16 4691478e-16 -911747e-16 -271416e-16
-22618e-16 -62771e-16 55328e-16 4583e-16 -89821e-16 17897e-15 -14611e-15 21742e-16 212015e-16 ...
-192706e-16 14128e-16 0
0 0 0 0 0 -6037e-16 0 0 0 0 0 0
.9712882415261913 .9543215230486589 .3858572639722292 1.2019954643034156 .3709669574368246 ...
.4603360866718464 -.9264096994280617 .0935927046422199 2.5313607932566082 -.6165155830237137 ...
1.2970597039808849 .1999922487952655
-5.8134035509e-6 -1.93454108028e-5 3.31404876312e-5 4.16753549495e-5 -5.11430144537e-5 ...
9.18431170849e-5 -8.54520106587e-5 1.2082041578e-6 .00021364935766 -.0001722537352977 ...
5.0731699934e-5 5.3939308197e-6
2.0227240574e-6 6.6907723137e-6 -1.12914499552e-5 -1.39770061897e-5 1.74347160207e-5 ...
-3.13740854233e-5 2.91246616787e-5 -4.794202443e-7 -7.22864174361e-5 5.83491157132e-5 ...
-1.70428675751e-5 -1.8654157512e-6
-4.663539378e-7 -1.5317518714e-6 2.5388206098e-6 3.0815186715e-6 -3.9227413189e-6 ...
7.0767923345e-6 -6.5512496202e-6 1.264224772e-7 1.61138614733e-5 -1.30259959151e-5 ...
3.765429031e-6 4.270241563e-7
8.00670293e-8 2.607763758e-7 -4.227769677e-7 -5.004258959e-7 6.537903999e-7 -1.1831521543e-6 ...
1.0915163963e-6 -2.4929067e-8 -2.654371953e-6 2.1497143975e-6 -6.1318432e-7 -7.26916187e-8
-1.09037428e-8 -3.51521676e-8 5.54304144e-8 6.34681447e-8 -8.58141208e-8 1.559150751e-7 ...
-1.432055572e-7 3.9212242e-9 3.431375691e-7 -2.785809036e-7 7.80619006e-8 9.7963976e-9
1.2245497e-9 3.8981732e-9 -5.9306663e-9 -6.4858595e-9 9.1955094e-9 -1.67948515e-8 1.53358477e-8 ...
-5123685e-16 -3.60215973e-8 2.93424194e-8 -8.0203109e-9 -1.0861891e-9
-1163774e-16 -3645652e-16 5286128e-16 5402212e-16 -8214395e-16 1.5110942e-9 -1.3686647e-9 ...
571997e-16 3.1246427e-9 -2.5579486e-9 673648e-15 1026677e-16
96251e-16 295005e-16 -398646e-16 -363289e-16 621773e-16 -1156207e-16 1034249e-16 -56557e-16 ...
-2242918e-16 1862658e-16 -46004e-15 -82008e-16
-6834e-16 -20347e-16 24768e-16 18182e-16 -38882e-16 73515e-16 -64472e-16 4849e-16 130329e-16 ...
-109179e-16 2381e-15 0
0 0 0 0 0 0 0 0 -551e-15 0 0 0
.9712812071186931 .9542980293538929 .3858978709389411 1.2020469989176836 .3709043121133845 ...
.4604484490936293 -.9265143826699667 .0935940418668763 2.5316236487928636 -.6167273642200434 ...
1.2971223770891067 .1999987996067282
-1.5004915898e-6 -5.0417101566e-6 8.8420410943e-6 1.13868961189e-5 -1.36337689971e-5 ...
2.44057838886e-5 -2.27870935724e-5 2.407770055e-7 5.76131476304e-5 -4.6367850159e-5 ...
1.38269747511e-5 1.405879161e-6
8.786744756e-7 2.9391378605e-6 -5.0991075967e-6 -6.4959413581e-6 7.865456676e-6 ...
-1.41005443894e-5 1.31442115458e-5 -1.604148863e-7 -3.30634991672e-5 2.66315121013e-5 ...
-7.8968157068e-6 -8.195412763e-7
-3.414755318e-7 -1.1363359031e-6 1.9466429895e-6 2.4479550241e-6 -3.0040905626e-6 5.394784651e-6 ...
-5.0193748659e-6 7.09747996e-8 1.25495201191e-5 -1.01179883488e-5 2.9799143742e-6 3.168364493e-7
9.90113904e-8 3.275096114e-7 -5.527065972e-7 -6.841511214e-7 8.534111716e-7 -1.5357346858e-6 ...
1.4256262275e-6 -2.34707644e-8 -3.5383243157e-6 2.8561119232e-6 -8.342209462e-7 -9.1312136e-8
-2.2828034e-8 -7.49789741e-8 1.242728544e-7 1.508318187e-7 -1.920130957e-7 3.464026896e-7 ...
-3.206772221e-7 6.1900471e-9 7.88742035e-7 -6.375971979e-7 1.84307887e-7 2.09029152e-8
4.354774e-9 1.41832831e-8 -2.2993561e-8 -2.7214497e-8 3.5557149e-8 -6.43482237e-8 5.9364188e-8 ...
-1.3565054e-9 -1.443570431e-7 1.169114622e-7 -3.33468207e-8 -3.9516462e-9
-7056511e-16 -2.2749777e-9 3.5875045e-9 4.1075442e-9 -5.5537589e-9 1.00908038e-8 -9.2683315e-9 ...
2538474e-16 2.22073231e-8 -1.80291583e-8 5.0520227e-9 6341325e-16
990832e-16 3154175e-16 -4798519e-16 -5246246e-16 7439561e-16 -1.3588679e-9 1.2408152e-9 ...
-415044e-16 -2.9139491e-9 2.3737072e-9 -648754e-15 -905141e-16
-125714e-16 -39322e-15 567441e-16 575466e-16 -881836e-16 1623585e-16 -1469354e-16 6276e-15 ...
3343761e-16 -2738689e-16 718287e-16 109272e-16
13659e-16 41814e-16 -56271e-16 -5083e-15 87752e-16 -163334e-16 146e-13 -8121e-16 -317455e-16 ...
262147e-16 -64454e-16 0
.9712800513154306 .9542941337289902 .3859047536221852 1.202055927080634 .3708937022748855 ...
.460467422944802 -.9265321173730215 .0935942096173146 2.5316686423433787 -.6167635559817495 ...
1.2971332103606152 .1999998859332608
-1.42583424e-7 -4.834340802e-7 8.660561436e-7 1.1385536414e-6 -1.3344058549e-6 2.3819500837e-6 ...
-2.2309068732e-6 1.65030105e-8 5.696058756e-6 -4.5771886815e-6 1.3796196848e-6 1.348171853e-7
8.42607408e-8 2.847499379e-7 -5.062206862e-7 -6.606304457e-7 7.801839134e-7 -1.3940682074e-6 ...
1.3042094388e-6 -1.11297873e-8 -3.3183140434e-6 2.6679705514e-6 -8.011035983e-7 -7.94068608e-8
-3.3086192e-8 -1.11397351e-7 1.963151153e-7 2.540270776e-7 -3.026517463e-7 5.414239945e-7 ...
-5.058758629e-7 4.9771514e-9 1.281913208e-6 -1.0313326855e-6 3.083104287e-7 3.10641216e-8
9.707538e-9 3.25469109e-8 -5.67828103e-8 -7.27473821e-8 8.75709261e-8 -1.568707396e-7 ...
1.463535172e-7 -1.6615661e-9 -3.691237983e-7 2.971910786e-7 -8.83837095e-8 -9.0754744e-9
-2.2688686e-9 -7.5704037e-9 1.30543777e-8 1.65279362e-8 -2.01409405e-8 3.61368779e-8 ...
-3.36554427e-8 4419236e-16 8.44130192e-8 -6.80231537e-8 2.01052383e-8 2.1092453e-9
4394261e-16 1.4581114e-9 -2.4818618e-9 -3.0976941e-9 3.8310369e-9 -6.8866125e-9 6.4004599e-9 ...
-974616e-16 -1.5946764e-8 1.28641735e-8 -3.7738389e-9 -4066037e-16
-726078e-16 -2393665e-16 4005266e-16 4912341e-16 -6186286e-16 1.1145609e-9 -1.0333017e-9 ...
183939e-16 2.553724e-9 -2.062758e-9 5995797e-16 691968e-16
10812e-15 353437e-16 -559581e-16 -671257e-16 864938e-16 -1562701e-16 1444308e-16 -3179e-15 ...
-3533532e-16 2858875e-16 -82129e-15 -98186e-16
-13637e-16 -44164e-16 70513e-16 81957e-16 -109105e-16 197883e-16 -182116e-16 4616e-16 439282e-16 ...
-356235e-16 10063e-15 0
0 0 -7598e-16 -8488e-16 11771e-16 -21449e-16 19639e-16 0 -46547e-16 3786e-15 -10471e-16 0
.97127994218386 .9542937628579282 .3859054215827621 1.2020568096508875 .3708926732803754 ...
.460469258432878 -.9265338378006261 .0935942209921222 2.5316730456555514 -.6167670930164145 ...
1.2971342792521594 .1999999893618569
-1.32976789e-8 -4.53945906e-8 8.26032701e-8 1.101922468e-7 -1.272058953e-7 2.265999623e-7 ...
-2.127098549e-7 1.086908e-9 5.469283184e-7 -4.39013504e-7 1.333269682e-7 1.2660192e-8
7.91262e-9 2.69436379e-8 -4.87487713e-8 -6.46866217e-8 7.50858712e-8 -1.338555525e-7 ...
1.255471684e-7 -7462539e-16 -3.219883489e-7 2.585596406e-7 -7.83091157e-8 -7.5143462e-9
-3.1309776e-9 -1.06315267e-8 1.91127131e-8 2.52096275e-8 -2.94450324e-8 5.25359016e-8 ...
-4.92294626e-8 3388447e-16 1.258943644e-7 -1.01139962e-7 3.05370406e-8 2.9649398e-9
9265437e-16 3.1364589e-9 -5.5980171e-9 -7.3333621e-9 8.6264437e-9 -1.54060188e-8 1.44213012e-8 ...
-114603e-15 -3.67584177e-8 2.95462039e-8 -8.8892515e-9 -8737208e-16
-2184302e-16 -7376274e-16 1.3058045e-9 1.69715e-9 -2.0127925e-9 3.5985769e-9 -3.3645384e-9 ...
307731e-16 8.5437786e-9 -6.8714222e-9 2.0588834e-9 2055264e-16
42818e-15 143873e-15 -2523323e-16 -3249706e-16 3890769e-16 -696482e-15 6502928e-16 -68671e-16 ...
-1.6453888e-9 1.3232566e-9 -3946057e-16 -418785e-16
-74783e-16 -239679e-16 415835e-16 529773e-16 -641432e-16 11499e-14 -1071918e-16 13826e-16 ...
2696388e-16 -2171845e-16 644025e-16 69402e-16
10844e-16 36066e-16 -6171e-15 -77505e-16 95236e-16 -171055e-16 159122e-16 -228e-15 -383828e-16 ...
320599e-16 -94363e-16 0
0 -4601e-16 7755e-16 9583e-16 -11973e-16 2155e-15 -20001e-16 0 49613e-16 -40049e-16 11684e-16 0
0 0 0 0 0 0 0 0 -5512e-16 0 0 0
.9712799312256583 .9542937253693409 .3859054901310408 1.202056901501134 .3708925677359406 ...
.460469446327121 -.9265340142996841 .0935942217699836 2.5316735004526145 -.61676745795508 ...
1.297134390336963 .1999999998173358
-5479927e-16 -1.8864879e-9 3.4979266e-9 4.7462759e-9 -5.3832714e-9 9.5662136e-9 -9.0038753e-9 ...
216283e-16 2.33428909e-8 -1.87130919e-8 5.7330617e-9 5261658e-16
7892487e-16 2.7123912e-9 -5.0103792e-9 -6.7756528e-9 7.7118906e-9 -1.37108973e-8 1.28980355e-8 ...
-379049e-16 -3.3383916e-8 2.67693862e-8 -8.187079e-9 -7563876e-16
-7563876e-16 -2.594647e-9 4.7731697e-9 6.4310032e-9 -7.3477959e-9 1.30705407e-8 -1.22884562e-8 ...
434178e-16 3.17489673e-8 -2.54654867e-8 7.7734848e-9 7237015e-16
5427761e-16 1.8581174e-9 -3.4027367e-9 -4.5657454e-9 5.2389581e-9 -9.3247566e-9 8.7611335e-9 ...
-369848e-16 -2.25904935e-8 1.81251996e-8 -5.5211087e-9 -5193943e-16
-3116366e-16 -1.064421e-9 1.9392911e-9 2.5899442e-9 -2.9863096e-9 5.3188453e-9 -4.993695e-9 ...
246209e-16 1.28470415e-8 -1.03113003e-8 3.1333434e-9 2966854e-16
1483427e-16 5054394e-16 -9157745e-16 -1.2167693e-9 1.410465e-9 -2.5139704e-9 2.3584072e-9 ...
-127178e-16 -6.0523751e-9 4.8596361e-9 -1.4728185e-9 -1372289e-16
-588124e-16 -1999328e-16 360363e-15 4764831e-16 -5551254e-16 9901166e-16 -9281511e-16 60336e-16 ...
2.3763461e-9 -1.9087387e-9 5770337e-16 56024e-15
21009e-15 712024e-16 -1274303e-16 -1673691e-16 1963491e-16 -3505346e-16 3282594e-16 -3408e-15 ...
-8377513e-16 6732399e-16 -2028241e-16 -246543e-16
-82181e-16 -277025e-16 489583e-16 635261e-16 -754698e-16 1349594e-16 -1261508e-16 11878e-16 ...
3200922e-16 -257469e-15 770789e-16 7592e-15
22776e-16 76473e-16 -13391e-15 -172181e-16 206492e-16 -369717e-16 345117e-16 0 -871932e-16 ...
701824e-16 -209116e-16 0
.9712799310362998 .9542937247164575 .3859054913457542 1.202056903154347 .3708925658667219 ...
.4604694496473152 -.9265340174262082 .0935942217759739 2.531673508570203 -.6167674644611528 ...
1.2971343923332979 .1999999999994394
-16819e-16 -58361e-16 110091e-16 151647e-16 -169428e-16 300416e-16 -283439e-16 2e-16 740254e-16 ...
-59276e-15 183006e-16 16431e-16
24646e-16 84657e-16 -159319e-16 -219009e-16 245069e-16 -434668e-16 40997e-15 -3e-16 -1069649e-16 ...
856654e-16 -264205e-16 -23746e-16
-23746e-16 -82205e-16 154295e-16 211616e-16 -236104e-16 418901e-16 -39496e-15 169e-16 ...
1029377e-16 -824537e-16 254015e-16 21409e-16
16057e-16 59351e-16 -111101e-16 -152018e-16 170929e-16 -303375e-16 285924e-16 -59e-15 -74431e-15 ...
596304e-16 -183474e-16 -15758e-16
-9455e-16 -32658e-16 61004e-16 83316e-16 -9839e-15 174695e-16 -164577e-16 408e-16 427887e-16 ...
-342871e-16 105357e-16 12758e-16
6379e-16 1588e-15 -29564e-16 -4026e-15 45492e-16 -80798e-16 76093e-16 0 -197613e-16 158381e-16 ...
-48612e-16 -5915e-16
-2535e-16 -8721e-16 16137e-16 21857e-16 -18798e-16 33402e-16 -31441e-16 0 81531e-16 -65357e-16 ...
20031e-16 0
0 3046e-16 -5617e-16 -7581e-16 8646e-16 -15375e-16 14459e-16 0 -37396e-16 29988e-16 -9163e-16 0
0 0 0 0 -2684e-16 4775e-16 -4488e-16 0 11586e-16 -9294e-16 2833e-16 0
0 0 0 0 0 0 0 0 0 0 0 0
.9712799310357223 .9542937247144525 .3859054913495445 1.2020569031595778 .3708925658608924 ...
.46046944965765 -.9265340174359619 .0935942217759714 2.5316735085957 -.6167674644815665 ...
1.2971343923396057 .1999999999999988
-37e-16 -131e-16 337e-16 468e-16 -517e-16 916e-16 -866e-16 0 2272e-16 -1818e-16 564e-16 93e-16
14e-15 217e-16 -415e-16 -576e-16 637e-16 -1325e-16 1252e-16 0 -3283e-16 2627e-16 -694e-16 ...
-117e-16
-117e-16 -407e-16 425e-16 591e-16 -654e-16 1159e-16 -1095e-16 0 287e-15 -2297e-16 712e-16 0
0 269e-16 -511e-16 -706e-16 785e-16 -868e-16 82e-15 0 -2146e-16 1719e-16 -852e-16 0
0 0 278e-16 383e-16 -427e-16 757e-16 -715e-16 0 1869e-16 -1496e-16 463e-16 0
0 0 0 0 0 -349e-16 329e-16 0 -861e-16 689e-16 0 0
0 0 0 0 0 0 0 0 0 0 0 0
0 0 0 0 0 0 0 0 0 0 0 0
0 0 0 0 0 0 0 0 0 0 0 0
0 0 0 0 0 0 0 0 0 0 0 0
        ];
    end
    found = kept;
end

function found = stagnation_data()
    % The force in stagnation flow, in 2a/|r| - 1.
    persistent kept
    if isempty(kept)
        kept.columns = 1;
        kept.starts = [0 20];
        kept.is_chebyshev = [0];
        kept.degrees = [];
        kept.rows = [ ...
1.88333000466
1.14031123825
.21659530077
-.01896803977
.0136434004
-.00852924961
.00308016133
.00155110209
-.00278342253
.00053184947
.00121525873
-.00026856141
-.00064575489
1.1863e-6
.00032419495
6.99051e-5
-.00010933001
-4.054394e-5
1.734753e-5
8.27442e-6
        ];
    end
    found = kept;
end

function found = slit_patches_data()
    % What two walls add to each wall alone.
    persistent kept
    if isempty(kept)
        kept.columns = 10;
        kept.starts = [0 21 42 63 84 105 126 147 168 189 210 231 252 273 294 315 336 357 378 399 420 441 ...
            462 483 504 525 546 567 588 609 630 651 672];
        kept.is_chebyshev = [0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0];
        kept.degrees = repmat(reshape([0 0 0 1 0 2 0 3 0 4 0 5 1 0 1 1 1 2 1 3 1 4 2 0 2 1 2 2 2 3 3 0 3 1 3 2 4 0 4 1 5 0], 2, []), 1, 32);
        kept.rows = [ ...
-8544088 -3261262 414343 -4804 55601 6172488 3085375 35864371 10496111 -3986
-1523031 952650 701535 -10452 78219 -135341 110582 -1865863 -1493298 -4269
-57367 510828 172157 -6344 -6324 86355 30185 309665 26112 75
79473 -116658 -102988 -531 -24847 28396 1472 64665 2008 954
8386 14109 11501 180 4056 -9127 -4514 -45077 -15780 245
-6646 -927 -568 15 -44 1179 557 8221 3991 -483
-7937 5740 1778 -8 -234 64782 3630 218404 -7966 -7549
-8763 11176 1461 -23 -791 422 629 -39208 -21218 -8389
373 2663 -1992 -20 -772 1663 292 5748 -158 58
1199 -2232 -1322 -3 -127 312 -106 431 -399 1330
-15 541 351 2 88 -212 -81 -931 -216 -344
-4032 2887 865 -4 -128 32903 1786 110694 -4312 -3373
-4447 5670 699 -12 -408 227 317 -20121 -10818 -5290
197 1610 -862 -9 -348 748 105 2471 -205 42
616 -1140 -670 -2 -62 157 -55 211 -207 817
-62 60 4 0 -3 531 1 1570 -185 -914
-54 76 -26 0 -8 18 2 -514 -198 -414
18 8 -31 0 -4 18 -1 51 -12 819
-15 21 1 0 -1 154 9 469 -8 -489
-13 26 -1 0 -1 5 1 -125 -43 982
-2 -1 -3 0 -1 -1 -8 -8 -36 642
-11231446 -61088 1845483 -52049 50925 6359718 3383135 33393617 7490506 -8341
-951587 1940682 471908 -35519 -120286 330917 144031 -761685 -1600185 499
249641 39699 -216541 -4420 -62781 101535 -31205 104258 -87789 1098
1540 -57651 -30117 1184 5228 -18186 -16099 -80467 -9528 -315
-9312 2916 9129 175 3220 -4218 247 -1304 7785 -29
2192 -212 311 -23 -238 356 586 2737 1061 47
-16850 27781 -9333 -133 -4756 72117 4246 156159 -55791 -16576
981 7347 -14154 -91 -3232 6000 -1162 -28308 -28394 1018
2204 -3049 -4510 -2 -58 396 -1340 -1331 -2452 2173
-525 -418 210 8 286 -500 -253 -1095 367 -514
-46 83 168 1 28 -40 46 231 260 -49
-8485 13983 -4930 -67 -2417 36648 2059 78557 -28789 -8066
550 3592 -7302 -45 -1620 3044 -632 -14690 -14539 602
1099 -1555 -2220 0 2 160 -678 -621 -1125 1056
-270 -212 111 4 147 -258 -129 -554 195 -273
-61 144 -189 0 -22 623 -20 652 -661 227
56 -59 -191 0 2 43 -48 -530 -309 92
16 -57 -38 0 13 -15 -24 -56 -23 -10
-13 53 -35 0 -1 176 3 229 -118 48
15 0 -36 0 2 13 -10 -126 -68 38
0 -8 -17 0 -2 -1 -10 -27 -53 -5
-12205952 3563243 1835013 -129386 -357544 7229270 3439699 31702007 4006862 -5011
-72141 1502473 -450270 -35744 -233095 422959 -121739 -1162442 -1780912 2105
184144 -228928 -170963 4379 15540 -66172 -79695 -234329 58878 -16
-9379 -27312 40641 1251 13952 -28429 4479 -15972 47210 -58
1158 5305 5158 -160 -1506 2089 3160 10243 708 16
-164 104 -1331 -22 -427 525 -275 -822 -1676 -16
-10128 28469 -51273 -249 -8970 81503 -4424 89950 -115760 -9858
4265 -6606 -24260 8 114 1541 -7272 -37366 -26988 4248
-24 -2907 608 43 1458 -2218 -965 -618 3983 -35
-164 562 1211 0 14 -114 413 1209 1092 -163
22 127 -14 -3 -92 115 63 153 -141 22
-4989 13944 -26407 -123 -4437 41307 -2476 44198 -59377 -4586
2198 -3550 -12326 6 152 691 -3756 -19293 -13642 2156
-7 -1388 380 20 712 -1087 -443 -147 2070 -14
-83 303 626 0 2 -50 218 642 567 -81
78 -169 -623 2 56 609 -201 -570 -1225 402
66 -230 -183 2 88 -80 -117 -616 -162 42
-5 -3 54 1 22 -30 2 63 99 -5
21 -7 -125 1 22 169 -41 -84 -248 101
17 -64 -52 1 21 -25 -34 -184 -61 22
1 -28 -37 0 0 -7 -16 -54 -71 -39
-11675780 5518207 615028 -176376 -683894 7629306 2952253 28443617 1023002 -303
574947 423906 -589070 -9268 -72896 -87371 -316479 -2048186 -1065839 4696
141934 -274610 90698 7424 46687 -162580 -9880 -172719 259536 -5352
-6606 7681 31506 -124 -2720 -3103 12372 20475 11236 -9186
-210 2498 -5413 -107 -1170 2841 -1148 -552 -5813 4174
-62 -365 -361 16 313 -193 -288 -603 255 5922
-2705 9525 -88772 -108 -4143 76423 -18990 23370 -147892 -5076
2764 -9263 -10144 97 3569 -5696 -5494 -24594 -3979 7499
-615 1480 5150 -7 -135 -962 1618 5993 5830 10179
-51 526 112 -9 -350 317 243 430 -363 -4698
7 -104 -136 1 27 -18 -65 -207 -82 -8054
-1177 4130 -45220 -47 -1805 38560 -9912 10155 -75289 -4190
1407 -4734 -5013 50 1876 -2960 -2785 -12469 -1824 -7362
-316 748 2546 -4 -82 -474 807 3038 2900 4031
-18 265 46 -5 -179 164 121 212 -194 8320
177 -585 -791 7 270 367 -402 -1475 -1270 5534
29 -144 18 2 90 -125 -54 -237 97 -3447
-15 48 35 -1 -22 13 26 120 29 -6963
46 -153 -196 2 72 91 -103 -387 -321 2424
7 -57 -5 1 24 -40 -19 -89 8 4721
5 -31 -18 0 4 -10 -10 -52 -32 -2707
-8465833 -3305940 371858 -4116 49216 5989522 3091806 34273652 10573493 -32025
-1439418 856437 633198 -8948 70435 -126019 100960 -1790956 -1471518 -35811
-63315 473219 161341 -5436 -3430 69517 26751 255080 21396 676
66400 -104373 -89559 -478 -21250 23960 1841 58368 3543 5092
7963 12607 9927 137 3343 -7329 -3791 -36416 -13568 97
-5299 -783 -537 11 -64 951 460 6488 3259 -533
87319 -49647 -43645 667 -6040 -258363 2775 -1845463 88511 -18216
93858 -106714 -69199 1467 -6994 9653 -10117 122569 46837 -20571
-4988 -40559 -9313 896 3390 -17311 -3715 -57465 -4518 -486
-12116 14474 14359 55 3574 -4840 278 -9090 844 2037
-483 -2044 -1890 -42 -772 1929 784 9238 2394 163
-2828 3546 1461 -32 -3 21766 1720 72969 -1122 -1457
-2546 6266 1386 -71 -362 792 407 -11831 -7046 -1754
1368 1336 -1199 -38 -559 1747 99 4733 -163 -330
1078 -1348 -1088 2 -187 349 -126 32 -375 -34
142 -184 -26 1 21 -1143 -48 -3272 212 354
57 -206 105 1 61 -132 -14 956 383 355
-103 6 149 0 42 -126 5 -303 48 -13
-3 9 -6 0 -2 70 -4 178 -39 1
-1 9 -10 0 -3 10 0 -74 -25 6
0 0 0 0 0 -3 0 -10 0 -1
-11085081 -367905 1705925 -45114 57096 6116526 3368327 31778469 7619344 -72022
-981690 1810161 472166 -31407 -98010 266425 141231 -808037 -1558475 1658
220963 56533 -184441 -4444 -56917 91875 -22342 121763 -78177 9728
6727 -49694 -29993 842 2759 -12193 -13846 -62281 -12219 -2004
-8772 2682 7146 150 2676 -3335 -126 -2225 5753 -359
1544 -299 232 -14 -141 225 438 2038 987 200
173926 -335902 -132692 6898 9823 -320431 -19895 -1789534 193826 -45726
-25132 -142193 10760 4219 24862 -67342 -3101 -14788 72927 -2196
-31585 17378 36324 86 6444 -11241 9528 12534 12996 6222
4556 7872 499 -307 -2336 5542 2377 17234 -2336 -543
718 -291 -2050 -28 -571 898 -369 -947 -2203 -311
2049 12699 -6674 -241 -3321 30524 1275 59681 -19031 -5795
6268 -348 -10449 -38 -2223 6096 -1975 -10470 -11528 -1756
614 -3837 -2444 99 440 -829 -1253 -6179 -267 648
-621 -608 768 35 439 -1024 -79 -1734 981 180
-84 -174 921 -3 225 -1718 72 -1491 1305 669
-105 444 710 -12 12 -108 205 1703 549 -158
69 255 2 -8 -98 233 75 594 -137 -134
2 -7 -51 0 0 80 -17 -7 -93 48
3 -27 -25 0 8 -11 -14 -130 -18 30
0 1 3 0 0 -3 1 6 4 -3
-12201905 3118593 1792175 -117088 -307830 6875139 3462029 30173064 4205288 -45769
-175931 1516683 -384678 -35679 -223799 405445 -84917 -1000341 -1789011 18311
168879 -180885 -182743 2672 4808 -34502 -75386 -172756 18942 443
-9718 -26445 29382 1177 12930 -23685 772 -20338 39693 -668
1035 4174 5394 -95 -788 1116 2793 8370 2289 134
-18 159 -880 -23 -394 450 -92 -337 -1323 -39
34226 -494996 5555 13014 60363 -445660 22268 -1658737 340451 -32922
-102998 4886 97485 671 12733 -29314 43746 177685 35688 11125
-14433 48818 -6872 -1650 -11524 29635 6970 59255 -39971 893
136 826 -11619 -110 -1347 4875 -3549 -3790 -8908 -490
-203 -1227 62 65 772 -1002 -492 -2096 1534 105
14929 -6612 -28492 299 -2886 31426 -6698 7220 -33425 -6069
7284 -18955 -5393 606 3512 -8407 -4243 -39612 2159 1195
760 -3690 5315 128 1408 -5049 1013 -3634 5689 440
57 730 939 -36 -333 35 561 1792 -130 -96
-237 1499 1545 -50 -187 -616 495 3405 1166 139
-99 813 -520 -17 -296 1217 -25 2123 -796 -197
21 -192 -446 11 42 237 -179 -530 -239 51
5 -26 -10 -1 20 0 -19 -149 -41 62
-7 29 66 -2 2 -52 17 32 57 -11
0 1 0 0 -1 -1 0 4 1 -1
-11941184 5285508 584899 -170406 -655453 7387290 3036604 27436450 1019265 -11628
410602 611547 -663202 -15133 -97871 44103 -302408 -1712792 -1256129 14059
128726 -240612 47992 6427 43143 -127462 -21340 -145170 223616 -2211
-5314 3785 34339 68 -979 -5802 12365 17432 18130 -264
22 2369 -3565 -107 -1375 2293 -409 371 -4924 44
-68 -336 -472 13 224 -128 -300 -642 47 0
-229589 -300123 89726 7832 40752 -362745 105550 -1118722 209706 -9823
-159946 178837 -42992 -5426 -26778 115780 25241 334098 -170222 10854
-12835 33297 -49377 -1086 -4236 35379 -13125 20066 -46361 -837
1006 -4017 718 184 2129 -2237 -975 -3989 5850 -209
206 -11 1960 0 -177 -520 782 1119 1046 15
32127 -52950 -15478 1697 6400 -3289 -8276 -74804 -11739 -2435
9087 -24049 15622 633 3983 -23725 2580 -39026 14216 2299
-359 1011 1637 -86 -782 -1553 907 1288 -1157 170
-342 627 -1783 -18 -45 842 -573 -235 -1338 -36
-95 1767 -289 -25 -320 2038 -49 5252 -358 -67
435 -900 -342 42 213 843 -219 -127 -94 4
231 -576 595 12 95 -398 141 -375 447 62
-57 173 46 -6 -18 23 11 103 9 27
-53 163 -30 -2 -31 87 3 191 -5 -25
1 -5 0 0 0 -7 0 -7 0 0
-8301502 -3392279 290271 -2903 37309 5551580 3103754 30850434 10747056 -71494
-1260502 666251 500805 -6291 55434 -104539 82119 -1587750 -1403904 -80910
-68200 396615 138250 -3811 1124 41800 20013 160654 12704 -1740
43334 -80645 -64987 -356 -14826 16123 2193 44342 5552 9062
6625 9369 6906 72 2110 -4319 -2497 -21755 -9433 552
-3050 -492 -404 5 -70 545 287 3590 1987 -830
77493 -37296 -38060 548 -5803 -183235 8917 -1588458 85322 -19929
84756 -84562 -63167 1197 -7814 11596 -8774 84209 22236 -22826
-274 -36007 -13268 731 1326 -10855 -3029 -38138 -4055 -1825
-8402 10024 10670 57 2860 -3560 -80 -8301 -256 1344
-803 -1246 -1177 -24 -479 1128 522 5613 1758 270
-2113 2645 1291 -29 97 16255 1330 56842 -724 530
-2025 4890 1584 -64 -68 235 269 -7725 -5390 581
876 1321 -496 -36 -340 1138 107 3243 46 -218
790 -905 -770 0 -168 289 -59 316 -190 -272
97 -121 -29 0 13 -727 -87 -2175 -84 298
45 -146 48 1 43 -76 -14 538 236 342
-65 -8 90 0 31 -81 -1 -202 24 42
-3 6 -3 0 -1 43 -7 117 -40 -8
-1 6 -5 0 -2 5 0 -37 -12 -8
1 0 0 0 0 -2 -1 -4 0 -1
-10729615 -990311 1420540 -32303 65221 5585277 3334015 28426514 7939944 -180592
-1007997 1527481 457603 -23206 -56782 154636 128565 -868243 -1454138 -10664
160212 77664 -122369 -3934 -43093 68033 -8060 125328 -55199 23693
14659 -36241 -26334 350 -485 -4459 -9210 -33280 -13375 -2242
-6747 2319 3991 94 1654 -1858 -525 -2819 2424 -1086
478 -371 54 -3 -31 82 202 997 707 276
181205 -287210 -149782 5904 -865 -216413 -14364 -1568158 130501 -59486
-1247 -139105 -22455 3938 16603 -45293 -8820 -40254 33833 -10340
-28815 4669 25957 393 7081 -11957 5055 -6769 9758 7050
2069 5557 2482 -178 -925 2446 1909 10716 285 495
1230 -99 -1148 -27 -442 577 -58 206 -1167 -374
1562 11649 -2276 -256 -2072 22101 1362 51125 -13406 -808
5663 1724 -6362 -100 -1867 4899 -980 -3087 -8185 -2010
1021 -2498 -2208 55 0 149 -846 -3105 -685 -300
-595 -536 271 29 270 -552 -140 -1463 386 284
-80 -169 578 -2 190 -1134 -39 -1326 607 939
-95 283 541 -10 56 -160 121 913 426 103
64 194 67 -7 -52 105 60 429 -17 -161
-1 -1 -29 0 -2 52 -14 20 -70 15
0 -15 -17 0 3 -3 -8 -76 -13 32
-1 0 2 0 0 -2 0 2 2 -3
-12075523 2113583 1701337 -90279 -199843 6104596 3483375 26909100 4761018 -133809
-353797 1458069 -214475 -32106 -186870 322444 -14218 -785120 -1714929 43619
143440 -99624 -177680 -7 -11949 5869 -58576 -72415 -38642 4331
-9311 -22591 9385 835 9118 -14100 -4429 -22525 21281 -2050
257 2229 4527 -1 274 -144 1669 4429 3772 385
288 163 -199 -14 -242 254 126 256 -539 -43
91392 -504697 -90437 13588 47247 -327465 711 -1594270 219369 -53618
-75581 -59519 71268 2777 22789 -49323 27096 46727 35332 13219
-11144 32223 10214 -1003 -5278 11894 9222 39962 -18731 3190
858 2504 -7381 -194 -1976 4109 -1477 1472 -7889 -873
-550 -722 -813 29 301 -300 -587 -1748 32 118
13776 1381 -19583 -12 -3464 27569 -4255 23693 -27308 -3818
6435 -13167 -7226 432 1569 -2059 -3963 -25862 -1883 -244
599 -4055 2915 166 1369 -3402 152 -5222 4151 676
279 154 1100 -6 -7 -353 455 843 562 -66
-148 1179 1424 -53 -20 -667 321 2158 876 598
-107 931 -88 -33 -263 807 80 2138 -397 -269
-68 48 -348 2 -46 292 -110 -36 -263 18
6 -24 -8 -1 12 -5 -17 -106 -35 48
6 3 43 -2 6 -49 9 -24 44 -6
0 0 0 0 -1 0 1 5 1 -1
-12273420 4490014 700987 -148261 -551157 6664852 3214374 24943047 1389099 -41093
129549 868621 -690699 -23148 -134142 189218 -243590 -1199136 -1540836 44568
103459 -174102 -39226 3995 31901 -65664 -42563 -102027 129437 -2757
-4485 -2159 29770 366 3083 -7609 8447 8827 25192 -783
322 2185 -322 -86 -1292 1334 758 1893 -2548 67
-56 -184 -520 2 13 1 -226 -480 -344 -2
-103761 -486035 26213 14101 61961 -351841 72247 -1352521 158922 -19450
-120332 77290 13029 -2451 -8921 34139 32469 181490 -114988 19261
-11678 31365 -36032 -1288 -6572 25501 -7683 21799 -46155 459
12 -1945 -4434 90 1470 159 -2496 -4002 947 -278
93 -175 1251 21 238 -431 374 384 1291 8
30481 -39011 -15696 1377 4039 8441 -8240 -41642 -13540 -2149
10313 -25488 12192 828 4680 -16645 1061 -35976 13349 1724
761 -1738 4296 1 -172 -2932 1510 -639 1277 421
-153 402 -788 -29 -262 372 -187 212 -1095 1
-418 2781 210 -83 -458 1788 51 5674 -241 156
33 320 -536 16 -33 1304 -193 1163 -133 -176
136 -321 287 17 101 -72 61 -255 363 20
-32 107 39 -8 -15 -42 3 14 10 22
-45 136 -19 -4 -30 27 3 132 -5 -19
4 -8 -1 0 1 -6 -1 -9 0 -1
-8154243 -3457110 219127 -1919 26209 5244868 3126072 27884916 10913424 -107025
-1098162 515377 380934 -4146 39837 -80962 65471 -1447073 -1379611 -121602
-65719 329343 109990 -2502 2478 24525 14552 98155 5442 -5823
27827 -63982 -46532 -241 -9755 10375 1971 31108 5363 10638
5012 7342 4952 36 1328 -2545 -1631 -12843 -6415 1015
-1758 -401 -338 2 -68 315 184 2003 1227 -863
70101 -27934 -33197 438 -5251 -125799 12929 -1384097 80055 -14591
77488 -67035 -56756 952 -7651 11857 -7919 58541 3005 -16638
2525 -31284 -14680 580 147 -6709 -2447 -25143 -3153 -2044
-5688 7018 8083 53 2234 -2534 -238 -6847 -781 179
-790 -807 -802 -13 -313 672 352 3415 1276 177
-1615 2049 1125 -27 167 12758 618 46245 -2216 2049
-1624 3929 1605 -59 139 -76 163 -5325 -4282 2399
559 1254 -63 -34 -177 741 97 2236 151 71
575 -615 -533 -2 -144 225 -23 392 -80 -285
69 -80 -25 0 11 -455 -155 -1393 -418 204
35 -104 23 1 33 -47 -12 305 174 250
-42 -13 58 0 24 -54 -2 -138 13 49
-2 4 -1 0 -1 30 -9 89 -42 -13
-1 5 -2 0 -1 2 0 -23 -4 -14
0 0 0 0 0 -1 0 -3 1 0
-10361625 -1519444 1116128 -21533 56686 5232584 3310236 25484624 8151143 -295160
-988888 1258127 391520 -15800 -30428 82045 107823 -955441 -1415796 -37965
107193 78451 -79273 -2990 -29458 45698 -998 102281 -39138 35146
17200 -27181 -20470 95 -1440 -1367 -5808 -16575 -11291 -178
-4327 2158 2268 48 925 -977 -514 -2132 775 -1587
-21 -340 -59 0 -8 48 88 503 426 193
186448 -242547 -152744 4857 -6973 -139990 -9776 -1378484 82011 -51310
19995 -129418 -41507 3436 10099 -28160 -11518 -44513 6325 -15903
-23937 -3193 17503 525 6407 -10132 2233 -14832 6400 3875
6 3656 3013 -82 -122 876 1359 5816 1186 1275
1146 -71 -606 -18 -288 315 55 426 -521 -106
1066 10714 572 -268 -1025 16517 826 44012 -11413 4812
4936 3025 -3297 -149 -1374 3677 -422 492 -5666 -535
1352 -1476 -1716 16 -226 544 -528 -1011 -606 -1042
-422 -412 22 19 137 -256 -129 -982 99 78
-83 -141 391 -2 160 -751 -139 -1034 81 884
-105 191 428 -8 71 -169 73 446 353 315
44 149 93 -6 -25 34 46 275 36 -73
-2 2 -16 0 -2 37 -13 32 -53 -17
-1 -9 -11 0 1 0 -4 -45 -6 18
0 0 1 0 0 -1 0 2 3 -3
-11838680 1118701 1453311 -63579 -119185 5554588 3470059 23830829 5096898 -250759
-479962 1294072 -100702 -25128 -137136 221276 25045 -777777 -1654387 66714
122902 -51185 -148106 -1324 -17160 17999 -40489 -13948 -60842 13656
-6547 -17229 -1446 437 5165 -7213 -5759 -17140 7483 -3955
-815 1178 2804 27 555 -390 673 1744 3102 372
371 75 45 -5 -93 98 129 273 -48 67
145009 -485991 -152109 12902 33556 -225268 -13068 -1477279 119486 -60122
-50853 -100563 42836 4029 25843 -49310 12742 -30845 24008 8544
-9794 16701 18131 -329 -239 1386 8536 19016 -4563 5996
1950 2501 -3341 -171 -1653 2552 -21 3249 -5112 -649
-467 -346 -852 1 1 19 -393 -933 -615 -147
13091 7688 -11370 -327 -3257 23496 -2819 33811 -22858 998
6061 -7423 -6690 186 29 1668 -3156 -13287 -3405 -2091
104 -3378 1158 146 950 -1746 -324 -4492 2653 426
216 -116 887 15 145 -388 269 97 762 199
-87 933 1318 -51 81 -685 158 1253 618 996
-17 895 188 -42 -210 438 135 1817 -70 -243
-79 161 -240 -8 -87 249 -51 247 -228 -116
7 -23 -5 0 8 -4 -17 -87 -23 34
16 -10 27 -1 7 -42 5 -54 38 17
0 0 0 0 0 1 0 2 2 -2
-12362693 3385371 693041 -115340 -414921 6008219 3326354 22116561 1651063 -86977
-70429 926083 -621143 -24680 -133960 201954 -176170 -968948 -1718861 88266
84183 -120303 -91438 1550 18684 -26711 -51098 -62150 45169 -86
-4917 -4870 18511 431 5015 -6258 2925 1627 23190 -1291
399 1714 1339 -35 -657 604 1077 2034 -135 112
-28 -37 -320 -5 -95 57 -73 -197 -432 -23
12587 -606452 -32419 18361 72265 -298800 40039 -1451652 102332 -25451
-80301 -16526 53453 904 8569 -15814 33919 54923 -63898 23464
-7273 21758 -15657 -1084 -6258 13652 -787 17364 -36788 2210
-249 -764 -5777 -31 293 991 -2509 -2644 -2695 -273
-18 -286 415 27 362 -295 -46 -208 1062 49
27663 -20838 -13093 691 1039 17411 -7786 -8261 -14585 -686
9411 -20580 7926 801 3824 -8368 -316 -26508 12123 251
1245 -2746 5091 103 347 -2662 1619 -1653 3163 450
21 204 80 -28 -298 75 169 431 -695 -18
-467 3173 646 -144 -528 1158 93 5324 -95 322
-256 1165 -658 -29 -251 1295 -180 1933 -184 -320
23 -22 -19 15 67 138 -27 -80 259 0
8 29 32 -7 -6 -84 -2 -80 16 19
-24 72 -12 -7 -24 -27 1 59 -9 -20
5 -7 -1 0 1 -3 0 -10 1 0
-8019965 -3505327 157068 -1149 16472 5041078 3153010 25291725 11060654 -126609
-949049 396092 273867 -2473 25332 -57885 50155 -1349471 -1389589 -143543
-58882 271419 80605 -1484 2145 13948 10141 57181 193 -9082
17652 -52195 -32359 -143 -5857 6311 1509 20098 4153 9758
3566 5996 3552 17 802 -1480 -1043 -7411 -4221 1192
-1029 -386 -285 0 -56 180 118 1111 756 -709
64415 -20547 -28948 334 -4443 -79373 13254 -1213333 64913 -4379
71634 -52733 -50372 723 -6750 11149 -7433 40247 -12212 -4665
4166 -26678 -14500 439 -393 -4061 -1980 -16362 -2068 -1052
-3724 4963 6317 43 1695 -1752 -288 -5292 -956 -771
-650 -552 -611 -7 -218 408 242 2087 930 -2
-1257 1656 999 -25 232 10681 -509 39874 -5586 2971
-1314 3264 1589 -56 307 -263 85 -3964 -3326 3457
349 1178 227 -33 -54 472 81 1543 213 309
414 -424 -358 -3 -127 168 -3 378 -12 -182
51 -52 -16 0 11 -241 -212 -729 -664 104
28 -71 19 0 28 -31 -9 154 170 127
-28 -12 41 0 18 -37 -2 -95 9 28
-1 3 1 0 0 28 -2 89 -10 -14
-1 4 0 0 -1 1 0 -17 1 -15
-1 0 0 0 0 0 1 1 6 0
-9985187 -1962752 815875 -12903 39883 5013241 3292694 22896088 8269437 -371874
-930245 1012691 298664 -9580 -15066 38928 83575 -1040067 -1423004 -68972
65373 67314 -50681 -1930 -17844 27976 1674 70635 -28797 38022
15929 -21451 -14460 -2 -1252 -413 -3513 -8078 -8447 2545
-2371 1996 1362 20 473 -514 -377 -1351 100 -1493
-154 -276 -95 0 -7 35 39 273 240 67
189657 -201254 -146156 3767 -9246 -81758 -8492 -1213479 35882 -22400
38085 -115494 -49721 2763 5613 -15729 -12509 -39211 -12056 -13442
-17754 -7424 11496 515 5145 -7553 602 -15971 4158 -1030
-1239 2277 2856 -24 225 211 907 2795 1327 1064
799 -92 -321 -10 -168 159 78 346 -179 186
570 9977 2614 -277 -147 12899 -255 38883 -11975 9305
4094 3880 -899 -185 -876 2559 -102 1875 -3565 1807
1530 -696 -1141 -15 -327 621 -292 248 -322 -1116
-200 -278 -84 10 43 -92 -96 -544 -9 -168
-79 -102 301 -1 132 -464 -209 -657 -212 582
-118 134 349 -6 68 -161 45 148 326 366
15 112 96 -4 -10 -4 33 151 55 44
-1 4 -8 0 -3 32 -4 49 -12 -42
0 -5 -9 0 -1 2 -3 -31 -2 -6
0 0 0 0 0 1 2 1 6 -2
-11496888 184560 1114043 -39476 -64341 5192590 3433649 21020188 5249031 -358466
-557117 1070303 -39598 -16681 -86900 132068 39180 -878678 -1619851 73692
102793 -30170 -109271 -1460 -14432 15584 -25280 7666 -61056 26346
-1907 -12709 -4968 160 2391 -3452 -4848 -10585 40 -4296
-1344 726 1389 20 431 -274 127 535 1840 -65
228 -3 60 -1 -17 29 68 145 97 126
196460 -444821 -182060 11015 21738 -139419 -23005 -1329776 34801 -43013
-25856 -119740 19645 4240 23646 -38856 2128 -63492 10873 -2196
-10484 5064 19926 147 2575 -2950 6574 3897 3525 5923
2233 1856 -493 -97 -1014 1246 696 2834 -2286 473
-56 -119 -549 -7 -107 80 -159 -315 -600 -248
12593 12691 -3725 -606 -2592 19477 -2303 39234 -19611 7805
6574 -2283 -4732 -77 -1052 3247 -2136 -3613 -2870 -2948
-125 -2282 10 81 396 -501 -485 -2639 1491 -628
-85 -187 527 19 159 -253 96 -243 615 298
-90 746 1226 -40 133 -642 27 601 505 1220
108 794 353 -41 -145 137 155 1291 193 34
15 197 -145 -13 -92 162 -6 343 -155 -206
4 -18 -9 2 4 5 -8 -62 8 4
13 -14 13 1 9 -32 0 -75 26 49
0 1 -1 0 -1 2 2 1 3 -5
-12230251 2114557 581619 -77102 -270494 5488065 3376039 19221061 1796966 -137724
-195883 821122 -488419 -20024 -103961 146825 -111205 -948890 -1800208 133370
74779 -87588 -102305 -86 8141 -8954 -46309 -34173 -13220 6124
-5206 -5770 7672 279 4490 -4140 -1252 -2108 15373 -2000
188 1123 1508 3 -65 168 736 1367 1293 265
47 34 -78 -3 -76 49 30 -11 -214 -37
118476 -651746 -75659 19220 70064 -218241 10084 -1424430 43695 -23682
-46581 -82902 76042 3510 19998 -34637 30175 -26581 -18875 20010
-2305 11282 4106 -518 -4113 4838 5240 10563 -20869 4080
250 -95 -4279 -95 -672 999 -1350 -859 -4274 -477
-200 -294 -206 10 211 -140 -263 -416 335 73
25640 -1939 -8099 -287 -2091 22088 -7129 20805 -14363 1771
7409 -12318 3353 449 1737 -1418 -1511 -14061 10255 -2225
964 -2283 4139 151 575 -1588 1167 -1681 4185 492
235 151 603 -3 -165 -54 375 430 -68 -39
-138 3070 999 -172 -495 400 133 4267 206 529
-281 1477 -720 -79 -387 940 -160 2095 -297 -528
-123 147 -291 -1 7 201 -121 58 60 -10
57 -24 20 -1 8 -91 4 -159 35 34
24 11 -2 -5 -8 -58 5 -18 -18 -29
5 -3 -2 1 2 1 1 -7 2 2
-7895764 -3540135 103076 -581 8607 4923558 3175792 23020087 11162858 -122859
-810594 303068 179543 -1245 13270 -36858 35541 -1283994 -1426081 -138300
-49530 222511 52725 -742 1212 7597 6560 30751 -2782 -9622
11213 -43807 -21091 -69 -2986 3526 988 11627 2629 7342
2436 5065 2429 7 429 -826 -633 -4075 -2609 1035
-622 -394 -223 0 -37 98 73 594 449 -484
59960 -14417 -25087 235 -3378 -38653 8732 -1059707 34823 8369
66877 -40587 -43976 506 -5223 9829 -7200 25778 -23529 10026
5095 -22263 -13230 305 -481 -2425 -1614 -10435 -889 553
-2314 3525 5142 30 1207 -1178 -277 -3871 -910 -1257
-480 -386 -519 -3 -156 255 172 1292 692 -148
-995 1424 937 -24 297 9928 -1689 37795 -9225 3332
-1072 2851 1616 -53 451 -390 38 -3402 -2334 3776
213 1120 441 -32 32 282 66 1056 252 380
297 -303 -236 -3 -119 120 8 328 33 -65
38 -26 -6 0 10 1 -152 83 -441 20
24 -36 20 0 21 -24 -4 17 165 12
-18 -6 30 0 11 -27 -3 -69 4 -5
0 4 0 0 -1 35 19 120 69 -11
0 4 -1 0 -1 0 0 -19 -4 -13
0 0 0 0 0 1 2 3 8 0
-9604250 -2326066 536324 -6482 21806 4898153 3273027 20620331 8291644 -375575
-838812 798135 198313 -4826 -6773 16366 58439 -1110594 -1458813 -85776
36424 50546 -31639 -998 -9008 15369 1966 40861 -21502 31852
12852 -17950 -9150 -17 -701 -241 -2018 -4139 -5731 3945
-1136 1795 856 7 216 -276 -230 -774 -88 -999
-135 -215 -81 0 -6 24 20 154 132 -5
190997 -162347 -132310 2653 -8374 -34622 -11965 -1063889 -14394 20197
52734 -98695 -49367 1979 2960 -7499 -12499 -31359 -22456 -2031
-11196 -8962 7915 404 3673 -5119 -198 -13392 3368 -4795
-1637 1411 2443 1 276 17 596 1278 1235 174
443 -106 -198 -4 -93 86 68 234 -23 286
146 9549 4242 -279 537 10964 -1422 36489 -12993 11554
3240 4496 991 -204 -474 1578 91 1845 -1682 3724
1540 -118 -610 -35 -363 537 -126 878 0 -656
-8 -158 -115 3 -12 -15 -60 -235 -29 -248
-59 -35 238 0 92 -175 -151 -98 -34 156
-115 107 268 -2 48 -147 29 -75 284 213
-10 81 78 -2 -3 -22 22 64 50 93
2 8 -12 0 -6 38 18 80 55 -57
1 -2 -13 0 -4 1 -2 -27 -10 -31
0 0 -1 0 0 1 2 2 7 -1
-11054322 -648600 744607 -20158 -30149 4986733 3378558 18521535 5244446 -403670
-581314 827786 -15944 -8814 -44795 67809 36220 -1010988 -1607465 58724
81324 -27697 -70720 -945 -8411 8855 -14223 7349 -49407 33956
2123 -9682 -4204 36 920 -1768 -3153 -5853 -2330 -2345
-1162 606 607 8 221 -141 -39 181 884 -380
83 -40 18 0 2 10 24 64 75 83
245660 -385608 -182795 8178 12993 -68745 -32059 -1167276 -37136 2348
2427 -119853 5819 3490 18050 -25427 -4391 -64887 2799 -11676
-10659 -1777 18227 317 3113 -3322 4532 -2875 7658 1029
1447 1160 876 -33 -486 554 844 1811 -363 1166
205 -13 -247 -5 -96 51 -19 -69 -354 -54
11935 16800 3129 -794 -1795 16031 -2242 41685 -16204 14521
7593 2094 -2158 -282 -1673 3256 -1147 2244 -1053 -1437
300 -1085 -610 8 -87 183 -436 -702 789 -1561
-269 -148 168 11 100 -100 -12 -230 343 18
-132 636 1023 -21 121 -485 21 278 680 885
160 670 382 -27 -76 -79 140 651 301 344
118 197 -66 -11 -64 68 18 282 -83 -80
-3 -12 -37 3 -3 22 10 -28 41 -85
-2 -18 -7 3 9 -22 -4 -83 -1 14
-2 0 -4 0 -1 1 2 0 2 -11
-11890688 827396 406274 -41154 -142486 5141745 3368909 16486762 1829293 -173058
-261188 617966 -328770 -11916 -60337 78461 -58072 -1041790 -1800073 159612
72876 -73024 -79992 -543 2389 -4158 -32294 -19288 -37496 16068
-3679 -5353 1569 100 2626 -2382 -2466 -2382 6981 -2815
-246 646 899 8 149 11 269 669 1300 174
76 30 22 0 -22 21 34 26 -8 20
221767 -623645 -95291 16097 56238 -127848 -16499 -1295720 -9627 -8725
-19134 -114271 80745 4228 21897 -30941 22495 -58339 17080 3555
-340 3927 16588 16 -1734 740 8145 4736 -3790 5288
1283 477 -1700 -66 -955 701 55 390 -3381 35
-190 -170 -352 -3 12 -26 -180 -258 -276 -152
26636 15712 -1568 -1226 -4642 22464 -6058 41985 -11762 6146
6858 -3370 -871 -93 -756 2728 -2223 -2211 7608 -6052
-16 -1304 1829 90 453 -448 279 -1025 3696 -392
201 118 603 14 20 -80 282 167 451 280
471 2802 1113 -127 -334 -239 237 2725 662 885
185 1469 -649 -85 -358 416 -88 1676 -455 -565
-152 173 -448 -17 -42 166 -159 160 -219 -312
69 -40 -17 10 26 -71 18 -213 37 -13
81 -8 22 3 17 -71 12 -90 -18 35
-7 -3 -5 1 2 2 1 -7 -2 -13
-7779518 -3563411 56608 -207 3115 4886539 3185645 21054445 11193404 -92785
-680798 233010 98150 -443 4776 -18931 21248 -1246275 -1481340 -103250
-38778 182291 28207 -261 400 3765 3622 14071 -3357 -7006
7391 -37871 -11754 -23 -1075 1670 514 5525 1237 4390
1636 4426 1435 3 170 -409 -335 -1980 -1394 663
-396 -406 -145 0 -17 48 40 284 239 -267
56417 -8914 -21405 139 -2084 2219 908 -903602 -4584 21655
62996 -29587 -37441 298 -3219 8046 -7096 11826 -31133 24766
5606 -17966 -11191 177 -304 -1509 -1337 -6509 313 1971
-1302 2455 4365 17 729 -776 -233 -2676 -718 -1363
-322 -254 -480 -2 -102 168 128 830 532 -216
-796 1342 900 -24 342 10804 -1996 41286 -9648 3258
-875 2686 1636 -51 538 -504 17 -3743 -1538 3512
131 1102 578 -31 73 138 50 697 261 254
214 -239 -157 -3 -120 82 14 268 61 1
29 -3 -10 0 4 287 68 1068 365 -40
21 -6 1 0 7 -25 -2 -150 93 -77
-10 -1 14 0 2 -22 -3 -53 -2 -37
-1 2 -3 0 -1 31 32 106 114 -8
0 3 -4 0 -2 0 0 -21 -13 -9
0 0 0 0 0 -2 0 -8 -1 0
-9222123 -2612684 290366 -2284 7830 4871990 3242557 18639087 8211701 -288639
-721383 619491 105484 -1692 -2400 6489 33973 -1167169 -1508391 -73818
20329 32737 -17705 -348 -3177 7120 1248 18078 -14453 20391
9638 -15707 -4774 -7 -235 -212 -1024 -2199 -3290 3363
-504 1599 501 2 76 -137 -111 -381 -73 -479
-86 -170 -49 0 -4 13 11 78 66 -18
190949 -124254 -112925 1550 -5358 8389 -18721 -916362 -64538 66459
64162 -79630 -42630 1156 1555 -2964 -11901 -26056 -26182 14225
-4995 -8586 6279 241 2158 -3240 -451 -9265 3856 -6354
-1407 973 1970 5 175 23 411 732 1129 -711
201 -87 -163 -1 -49 56 50 162 30 225
-129 9569 5316 -271 902 10853 -1736 37963 -11450 11146
2492 5020 2247 -204 -265 699 192 599 -312 4084
1412 277 -232 -42 -367 378 -22 1079 247 -219
109 -67 -119 -1 -33 13 -34 -55 -22 -181
-37 31 101 2 27 128 62 565 584 -281
-109 84 139 1 16 -142 11 -294 156 -89
-33 50 46 0 1 -30 12 8 31 42
-1 1 -26 0 -8 31 29 62 81 -53
-1 -6 -19 0 -4 0 -3 -26 -21 -39
-1 -2 -1 0 0 -3 0 -7 -2 2
-10516466 -1347724 398968 -7095 -10478 4909931 3305862 16355634 5111471 -335612
-544947 601426 -9827 -3124 -15807 28929 23936 -1128037 -1603565 32651
62186 -34080 -37303 -356 -3029 3390 -6791 794 -31726 29221
4040 -7843 -2057 5 281 -938 -1556 -2963 -1910 -200
-734 607 273 2 73 -63 -30 96 373 -325
19 -45 -3 0 2 5 8 29 33 31
291482 -311182 -159602 4846 7037 -9523 -40318 -997778 -92474 67247
34388 -104235 1784 2142 10808 -14135 -7385 -50980 2332 -12946
-7941 -3878 15056 242 2101 -2034 2995 -2814 9789 -5745
454 773 1029 -6 -204 345 692 1156 515 698
203 9 -105 -1 -51 30 20 -28 -171 93
10859 20285 7967 -851 -1262 13824 -1753 42959 -11159 16785
8224 5515 -23 -371 -1886 2260 -407 4046 682 592
1041 -13 -845 -36 -339 358 -309 570 411 -1576
-201 -40 -68 3 46 -18 -56 -97 108 -217
-255 496 540 1 51 -256 155 146 993 -211
12 469 240 -5 -10 -219 91 -2 178 176
103 150 -18 -4 -19 -5 22 135 -49 60
-34 -38 -75 3 -7 19 19 -32 32 -147
-37 -35 -26 2 8 -14 -7 -72 -26 -46
-4 -5 -2 0 0 -2 0 -2 -4 1
-11336199 -335436 217892 -14703 -50793 4973003 3313879 14081409 1768933 -159365
-269047 387602 -175220 -4438 -22207 29638 -22265 -1155276 -1739458 138855
71027 -69088 -43216 -287 447 -3328 -16254 -12673 -32242 22306
-671 -4022 180 19 910 -1232 -1485 -1241 2098 -1757
-410 453 350 3 90 -8 64 315 649 -61
36 6 15 0 0 7 11 15 23 19
334900 -528939 -89210 10031 34608 -42783 -37310 -1102501 -47448 25166
13356 -110383 71001 2999 15094 -17399 13363 -50041 41499 -25455
-1642 802 18479 173 -415 543 7370 2671 7772 -433
1337 731 -98 -20 -646 482 652 540 -1506 769
15 -35 -188 -2 -54 1 -35 -117 -327 -59
29740 31007 4177 -1710 -5915 19651 -4233 52664 -6904 10075
9738 5104 -3683 -468 -2412 3465 -2231 5326 4570 -7800
-236 -135 -651 -4 178 206 -504 94 1924 -2261
-163 19 169 8 116 -27 16 -49 407 13
296 2161 709 -31 -83 -673 367 783 886 201
488 1242 -357 -35 -144 -151 23 689 -543 6
76 215 -329 -11 -39 41 -87 183 -328 -186
-124 -141 -65 13 34 -55 20 -256 2 -123
-40 -64 48 8 33 -66 15 -147 -2 91
-26 -16 -3 0 0 2 -1 3 -4 -3
-7669635 -3575854 17274 -23 343 4936904 3180511 19422291 11150315 -36856
-558055 184534 29717 -49 517 -5052 7089 -1239138 -1549297 -40376
-27252 150629 8209 -28 26 1175 1142 3694 -1616 -2370
5422 -33864 -3701 -2 -118 451 141 1426 269 1453
1122 4047 481 0 29 -121 -104 -577 -431 220
-276 -420 -52 0 -3 14 13 83 75 -83
53566 -3523 -18012 46 -686 49659 -5297 -723075 -35354 34035
59826 -18904 -31145 97 -1045 5748 -7070 -5496 -36633 37618
5888 -13705 -8794 57 -77 -1168 -1162 -4079 1396 2465
-571 1554 3860 5 244 -516 -173 -1733 -440 -1346
-194 -122 -478 -1 -38 124 105 593 438 -222
-645 1349 776 -23 346 13042 -894 49386 -4980 2899
-717 2658 1465 -49 535 -656 -8 -5054 -1323 2867
77 1087 592 -29 65 12 24 411 223 -36
153 -216 -96 -3 -122 49 15 205 77 -2
23 0 -33 0 -3 407 274 1448 1097 -76
16 -7 -45 0 -7 -35 -7 -281 -14 -131
-8 -7 -9 0 -4 -21 -5 -43 -10 -57
-1 -2 -5 0 -1 -7 13 -30 46 -4
-1 -3 -6 0 -1 -2 -1 -8 -11 -5
-1 0 0 0 0 -5 -3 -18 -12 0
-8841060 -2822683 86165 -247 817 4933602 3199118 16963499 8042709 -114124
-584024 480828 30021 -181 -287 2210 10963 -1219725 -1561120 -30423
15825 16971 -5755 -36 -345 1923 365 3916 -5535 7121
7271 -13998 -1353 -1 -21 -100 -305 -771 -1058 1314
-244 1473 171 0 12 -40 -29 -107 -16 -124
-50 -141 -16 0 -1 4 4 23 20 -7
189960 -85664 -91299 498 -1669 54077 -24037 -756343 -100977 106261
72692 -58873 -32603 366 558 -1892 -11122 -28078 -26258 28166
291 -7056 5791 74 689 -2083 -400 -4935 5149 -6905
-893 818 1492 1 48 81 315 708 1051 -1230
68 -37 -169 0 -16 42 32 113 21 133
-365 9674 5279 -254 883 12101 -731 42197 -6286 8471
1754 5278 2609 -189 -260 -169 175 -1749 106 2628
1126 465 -53 -39 -346 190 28 1030 371 -193
134 -17 -119 -1 -27 15 -15 32 -18 -79
-47 -23 -118 3 -28 234 246 701 1052 -580
-137 -1 -15 4 -9 -148 -12 -434 -8 -346
-63 12 16 1 6 -32 5 -18 12 -30
-5 -19 -28 0 -4 -9 10 -42 19 -30
-5 -15 -17 0 -2 0 -3 -5 -16 -24
0 -2 1 0 1 -4 -3 -12 -9 2
-9892701 -1885661 114683 -757 -1173 4944400 3219731 14532561 4890207 -138007
-443943 418075 -4751 -329 -1678 7728 8154 -1215004 -1595045 9787
51216 -40835 -10693 -37 -307 651 -1857 -1668 -10948 11993
4309 -6346 -402 0 31 -292 -400 -912 -598 325
-428 632 87 0 10 -16 -3 36 105 -112
1 -43 -3 0 0 2 2 8 7 5
330673 -225507 -123810 1532 2335 43201 -44934 -825263 -124528 127224
65892 -77952 3884 669 3403 -8123 -8149 -37054 6575 -10009
-2869 -2472 11549 75 629 -815 2023 637 10830 -11094
-107 803 554 -1 -62 302 455 930 631 -166
100 17 -87 0 -13 18 6 -34 -107 113
8436 22123 9283 -792 -1154 12606 -449 42970 -4806 12137
7148 7271 848 -351 -1770 683 -35 2502 1215 464
1262 589 -866 -40 -334 202 -188 1008 156 -1017
-93 43 -148 0 31 -12 -58 -30 -37 -174
-573 58 -92 16 -7 -195 257 -199 1056 -1263
-366 112 38 9 40 -286 36 -417 -27 -195
-40 46 9 2 16 -40 19 22 -36 118
-52 -81 -68 1 -2 -10 2 -68 -19 -98
-50 -50 -21 1 4 -2 -6 -25 -20 -40
1 -3 4 0 1 -3 -3 -2 -6 7
-10547858 -1254731 60529 -1555 -5390 4959944 3225475 12089425 1653387 -69504
-200427 195923 -49706 -465 -2309 6495 -3899 -1230830 -1642270 58419
67453 -66397 -11156 -31 37 -1319 -4074 -5675 -11677 11563
1202 -2455 242 1 87 -347 -307 -348 403 -418
-355 412 87 0 14 -1 21 98 155 -64
9 -6 2 0 1 1 2 3 3 3
451550 -384660 -66754 3160 10943 26384 -49475 -890119 -64788 63001
55869 -77797 54076 952 4739 -7240 5414 -24988 53786 -53497
-1605 2616 12890 64 -82 1346 4712 4815 11658 -10020
410 858 -122 -3 -189 386 406 364 -497 474
23 -11 -91 0 -19 3 -18 -100 -169 51
26835 39473 6284 -1652 -5705 14654 -1813 51789 -1975 7574
10495 10288 -4435 -505 -2527 1262 -1657 6182 1636 -5631
141 892 -1710 -34 52 48 -671 815 244 -1848
-266 58 -120 2 102 -38 -103 -22 100 -70
-1421 507 -1 42 133 -962 417 -947 706 -982
-451 375 23 15 78 -504 133 -285 -479 653
-13 87 -24 1 -3 -76 28 49 -213 312
-254 -262 -61 6 20 -25 2 -164 -28 -93
-157 -137 41 4 18 -15 11 -77 18 64
6 -3 4 -1 -2 4 -3 16 -2 6
        ];
    end
    found = kept;
end
